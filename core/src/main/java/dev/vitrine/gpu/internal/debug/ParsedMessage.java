package dev.vitrine.gpu.internal.debug;

import dev.vitrine.gpu.ValidationMessage;
import dev.vitrine.gpu.ValidationMessage.Severity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A message, taken apart. Each version of the layer words and packs them in its own way. */
record ParsedMessage(
        Severity severity,
        String id,
        String text,
        @Nullable String pass,
        List<String> objects,
        List<StackTraceElement> stack,
        long count)
        implements ValidationMessage {
    private static final int LOGGED_FRAMES = 12;
    /** What older layers, and debug report, put first: the id and the objects. */
    private static final Pattern HEAD =
            Pattern.compile("^(?:Validation [\\w ]+: )?\\[ ([^]]+) ] (?:.*?\\| MessageID = 0x\\p{XDigit}+ ?\\|? ?)?");

    private static final Pattern NAME = Pattern.compile(
            "name = ([^;]+?), type = VK_OBJECT_TYPE_(?!DEVICE;)|0x\\p{XDigit}+\\[([^]\\n]+)]|\\(([^()\\n]+)\\)\\(0x\\p{XDigit}+\\)");
    private static final Pattern PRINTED = Pattern.compile("(?s)^.*?DebugPrintf:\\s");

    /**
     * Reads a message that has come for the first time.
     *
     * @param current the pass that the thread is working on; else that of a command buffer in the message is taken
     */
    static ParsedMessage of(
            Severity severity,
            @Nullable String id,
            String whole,
            List<String> named,
            @Nullable String current,
            List<StackTraceElement> stack) {
        Set<String> names = new LinkedHashSet<>(named);
        NAME.matcher(whole)
                .results()
                .forEach(match -> names.add(match.group(match.start(1) >= 0 ? 1 : match.start(2) >= 0 ? 2 : 3)));
        String pass = current;
        List<String> objects = new ArrayList<>();
        for (String name : names) {
            String owner = DebugNames.passOf(name);
            if (owner == null && !name.isEmpty()) {
                objects.add(name);
            }
            pass = pass == null ? owner : pass;
        }
        Matcher head = HEAD.matcher(whole);
        boolean headed = head.find();
        String text = headed ? whole.substring(head.end()) : whole;
        return new ParsedMessage(
                severity,
                id != null ? id : headed ? head.group(1) : "unknown",
                (severity == Severity.INFO ? PRINTED.matcher(text).replaceFirst("") : text).strip(),
                pass,
                List.copyOf(objects),
                stack,
                1);
    }

    /** Returns what its repeats have in common with it. */
    List<String> key() {
        return List.of(id, String.valueOf(pass), severity == Severity.INFO ? text : objects.toString());
    }

    ParsedMessage after(ParsedMessage earlier) {
        return new ParsedMessage(severity, id, text, pass, objects, stack, earlier.count + 1);
    }

    /** Returns all but the stack. */
    String summary() {
        String where = pass == null ? "" : " in pass '" + pass + "'";
        if (severity == Severity.INFO) {
            return "Shader printf" + where + ": " + text;
        }
        return "Validation " + severity.name().toLowerCase(Locale.ROOT) + " " + id + where
                + (objects.isEmpty() ? "" : " (" + String.join(", ", objects) + ")") + ": " + text;
    }

    @Override
    public String toString() {
        return stack.stream()
                .limit(severity == Severity.INFO ? 0 : LOGGED_FRAMES)
                .map(frame -> System.lineSeparator() + "\tat " + frame)
                .collect(Collectors.joining("", summary(), ""));
    }
}
