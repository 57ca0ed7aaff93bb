package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Respells numbers as Assimp reads them. It refuses some other spellings, and silently misreads the rest. */
final class Numbers {
    /** Assimp takes a longer number in an FBX file for zero. */
    private static final int LONGEST = 31;

    private static final String MINUS_SIGN = "\u00e2\u0088\u0092";

    /** One bit for each character that stands around a number, besides white space. */
    private static final long AROUND =
            ",;()<>\"':".chars().mapToLong(c -> 1L << c).sum();

    private static final String FRACTION = "(?:\\d++\\.\\d*+|\\.\\d++)";
    private static final Pattern ODD = Pattern.compile(
            "(?:[-+]?" + FRACTION + "|" + MINUS_SIGN + "(?:" + FRACTION + "|\\d++))(?:[dDeE][-+]?\\d++)?");

    private Numbers() {}

    /** Respells Fortran's exponents, a word processor's minus signs and very long fractions in a text of any syntax. */
    static ByteBuffer plain(ByteBuffer text) {
        var out = new ByteArrayOutputStream();
        int copied = 0;
        boolean suspect = false;
        for (int start = 0, at = 0; at <= text.limit(); at++) {
            byte next = at < text.limit() ? text.get(at) : 0;
            if (next >= 0 && (next <= ' ' || (next < Long.SIZE && (AROUND >> next & 1) != 0))) {
                if (suspect || at - start > LONGEST) {
                    String word = FileBytes.latin1(text, start, at - start);
                    if (ODD.matcher(word).matches()) {
                        out.writeBytes(FileBytes.array(text, copied, start - copied));
                        out.writeBytes(Double.toString(TextFiles.number(word.replace(MINUS_SIGN, "-")))
                                .getBytes(StandardCharsets.US_ASCII));
                        copied = at;
                    }
                }
                start = at + 1;
                suspect = false;
            } else {
                suspect |= next < 0 || ((next | 0x20) == 'd' && at > start && text.get(at - 1) <= '9');
            }
        }
        if (copied == 0) {
            return text;
        }
        out.writeBytes(FileBytes.array(text, copied, text.limit() - copied));
        return FileBytes.wrap(out.toByteArray());
    }

    /** Returns a list of points with each {@code number} in it relative to the origin. */
    static String relative(Pattern number, String points, LocalOrigin origin) {
        int[] count = {0};
        return number.matcher(points)
                .replaceAll(word -> Float.toString(origin.relative(count[0]++ % 3, TextFiles.number(word.group()))));
    }

    /** Returns the words of a vertex's line. */
    static List<String> words(String line, int fewest) {
        var words = new ArrayList<String>();
        for (var rest = new StringTokenizer(uncommented(line)); rest.hasMoreTokens(); ) {
            words.add(rest.nextToken());
        }
        if (words.size() < fewest) {
            throw ImportException.cutShort("the vertex '" + line + "' lacks a coordinate");
        }
        return words;
    }

    /** Returns up to {@code most} numbers with a space behind each, the first three relative to any origin. */
    static String respell(List<String> words, int most, @Nullable LocalOrigin origin) {
        var line = new StringBuilder();
        for (int i = 0; i < Math.min(most, words.size()); i++) {
            String word = words.get(i);
            double value = TextFiles.number(word);
            float stored = origin != null && i < 3 ? origin.relative(i, value) : (float) value;
            line.append(stored == (float) value && isPlain(word) ? word : Float.toString(stored))
                    .append(' ');
        }
        return line.toString();
    }

    private static boolean isPlain(String number) {
        return number.chars().allMatch(c -> c <= '9' && c != ',' && c != '#')
                && Character.isDigit(number.charAt(number.startsWith("-") ? 1 : 0));
    }

    /** A '#' begins a comment, except in Windows' spellings such as 1.#IND. */
    static String uncommented(String line) {
        int at = line.indexOf('#');
        while (at > 0 && line.charAt(at - 1) == '.') {
            at = line.indexOf('#', at + 1);
        }
        return at < 0 ? line : line.substring(0, at);
    }
}
