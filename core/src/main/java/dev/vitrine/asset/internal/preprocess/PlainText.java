package dev.vitrine.asset.internal.preprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites the simple line-by-line formats as Assimp wants them, with coordinates relative to an {@link LocalOrigin}. */
final class PlainText {
    private PlainText() {}

    /** Returns the words by their lower-case spellings. */
    static Map<String, String> spellings(String words) {
        return Stream.of(words.split("\\s+", -1))
                .collect(Collectors.toUnmodifiableMap(word -> word.toLowerCase(Locale.ROOT), word -> word));
    }

    static ByteBuffer off(ByteBuffer content, LocalOrigin origin) {
        List<String> lines = lines(content);
        lines.removeIf(line -> line.startsWith("#"));
        // The counts follow the keyword on its line or on the next, and the keyword may be absent.
        String first = lines.isEmpty() ? "" : lines.remove(0).toUpperCase(Locale.ROOT);
        String keyword = first.contains("OFF") ? first.substring(0, first.indexOf("OFF") + 3) : "OFF";
        String rest = first.replace(keyword, "").strip();
        var counts = new StringTokenizer(rest.isEmpty() && !lines.isEmpty() ? lines.remove(0) : rest);
        if (counts.countTokens() < 2) {
            throw ImportException.cutShort("it has no counts of vertices and faces");
        }
        long vertices = Limits.require((long) TextFiles.number(counts.nextToken()), Limits.ELEMENTS, "vertices");
        long faces = Limits.require((long) TextFiles.number(counts.nextToken()), Limits.ELEMENTS, "faces");
        if (vertices + faces > lines.size()) {
            throw ImportException.cutShort(
                    "it has " + lines.size() + " of its " + (vertices + faces) + " vertices and faces");
        }
        for (int i = 0; i < vertices; i++) {
            lines.set(i, Numbers.respell(Numbers.words(lines.get(i), 3), Integer.MAX_VALUE, origin));
        }
        for (String face : lines.subList((int) vertices, (int) (vertices + faces))) {
            var corners = new StringTokenizer(face);
            if (TextFiles.number(corners.nextToken()) > corners.countTokens()) {
                throw ImportException.cutShort("the face '" + face + "' lacks a corner");
            }
        }
        lines.add(0, keyword + "\n" + vertices + " " + faces + " 0");
        return join(lines);
    }

    private static List<String> lines(ByteBuffer content) {
        var lines = new ArrayList<String>();
        TextFiles.forEachLine(content, lines::add);
        return lines;
    }

    private static ByteBuffer join(List<String> lines) {
        return FileBytes.wrap((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
}
