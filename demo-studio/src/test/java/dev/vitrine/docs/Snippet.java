package dev.vitrine.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One block of Java in a page of the manual.
 *
 * @param line the number of its first line in the page
 */
record Snippet(String page, int line, List<String> code) {
    private static final Pattern OPENING = Pattern.compile("\\s*(`{3,}|~{3,})\\s*java\\b.*");

    static List<Snippet> allOf(String page, List<String> lines) {
        List<Snippet> found = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher opening = OPENING.matcher(lines.get(i));
            if (opening.matches()) {
                List<String> code = lines.stream()
                        .skip(i + 1L)
                        .takeWhile(text -> !text.strip().equals(opening.group(1)))
                        .toList();
                found.add(new Snippet(page, i + 2, code));
            }
        }
        return found;
    }

    /** Returns the page's name without its folder and extension. */
    String topic() {
        return page.replaceAll(".*/|\\.md$", "");
    }

    /** Returns whether it declares classes or methods, and is not a run of statements. */
    boolean declaresMembers() {
        return code.stream().anyMatch(text -> text.matches("(public|private|protected|static|void|@\\w+)\\b.*"));
    }
}
