package dev.vitrine.asset.internal.assimp.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.TextFiles;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** Prepares a BVH file for Assimp, which knows each keyword in one letter case, and ends a joint's name at a space. */
public final class BvhFile {
    private static final Map<String, String> KEYWORDS = Words.byLowerCase(
            "HIERARCHY",
            "OFFSET",
            "CHANNELS",
            "End",
            "Site",
            "MOTION",
            "Frames:",
            "Frame",
            "Time:",
            "Xposition",
            "Yposition",
            "Zposition",
            "Xrotation",
            "Yrotation",
            "Zrotation");

    private BvhFile() {}

    public static void prepare(PreparedFile file) {
        var lines = new ArrayList<String>();
        TextFiles.forEachLine(NumberSpellings.plain(file.content), lines::add);
        if (lines.stream().noneMatch(line -> line.regionMatches(true, 0, "Frame", 0, 5))) {
            throw ImportException.cutShort("it ends before its frames");
        }
        // The lines of numbers are nearly all of the file, and need no change.
        lines.replaceAll(line -> line.charAt(0) <= '9' ? line : respell(line));
        file.content = FileBytes.wrap((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }

    private static String respell(String line) {
        var out = new StringJoiner(" ");
        for (var words = new StringTokenizer(line.replace("{", " { ")); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if ((word.equalsIgnoreCase("ROOT") || word.equalsIgnoreCase("JOINT")) && words.hasMoreTokens()) {
                out.add(word.toUpperCase(Locale.ROOT));
                out.add(words.nextToken("{").strip().replace(' ', PreparedFile.SPACE));
                if (words.hasMoreTokens()) {
                    out.add(words.nextToken(" \t"));
                }
            } else {
                out.add(KEYWORDS.getOrDefault(word.toLowerCase(Locale.ROOT), word));
            }
        }
        return out.toString();
    }
}
