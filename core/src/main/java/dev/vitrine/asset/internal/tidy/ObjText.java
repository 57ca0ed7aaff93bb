package dev.vitrine.asset.internal.tidy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Origin;
import dev.vitrine.asset.internal.Refusal;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites OBJ and MTL text in the one spelling that Assimp reads rightly. */
public final class ObjText {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Set<String> OBJ_KEYWORDS = Set.of("f", "l", "p", "o", "g", "s", "usemtl", "mtllib");

    /** Assimp goes by first letters, so it takes a keyword that is not here for one that is. */
    private static final Map<String, String> MTL_KEYWORDS = Stream.of(
                    "newmtl",
                    "Kd",
                    "Ks",
                    "Ke",
                    "Ns",
                    "d",
                    "Tr",
                    "illum",
                    "Pr",
                    "Pm",
                    "map_Kd",
                    "map_Ke",
                    "map_d",
                    "map_bump",
                    "bump",
                    "norm",
                    "map_Kn",
                    "map_Pr",
                    "map_Pm")
            .collect(Collectors.toUnmodifiableMap(word -> word.toLowerCase(Locale.ROOT), word -> word));

    private final ByteArrayOutputStream out;
    private final StringBuilder continued = new StringBuilder();

    private ObjText(ByteBuffer text) {
        out = new ByteArrayOutputStream(text.limit());
    }

    static ByteBuffer obj(ByteBuffer text, Origin origin) {
        var tidy = new ObjText(text);
        return tidy.rewrite(text, (keyword, rest) -> {
            if (keyword.equals("v")) {
                tidy.write("v", vertex(rest, origin));
            } else if (keyword.equals("vn") || keyword.equals("vt")) {
                tidy.write(keyword, numbers(rest, keyword.equals("vn") ? 3 : 1, (axis, value) -> (float) value));
            } else if (OBJ_KEYWORDS.contains(keyword)) {
                boolean named = keyword.length() > 2 || keyword.equals("o") || keyword.equals("g");
                tidy.write(keyword, named ? rest : uncommented(rest));
            }
        });
    }

    public static ByteBuffer mtl(ByteBuffer text) {
        var tidy = new ObjText(text);
        return tidy.rewrite(TextFiles.narrow(text), (keyword, rest) -> {
            String known = MTL_KEYWORDS.get(keyword);
            if (known != null && !rest.isEmpty()) {
                // One number stands for a grey.
                boolean grey = known.startsWith("K") && !SPACE.matcher(rest).find();
                tidy.write(known, grey ? rest + " " + rest + " " + rest : rest);
            }
        });
    }

    private ByteBuffer rewrite(ByteBuffer text, BiConsumer<String, String> statement) {
        TextFiles.forEachLine(text, part -> {
            if (part.endsWith("\\") && !part.startsWith("#")) {
                continued.append(part, 0, part.length() - 1).append(' ');
                return;
            }
            String line = continued.isEmpty() ? part : continued + part;
            continued.setLength(0);
            int end = 0;
            while (end < line.length() && line.charAt(end) > ' ') {
                end++;
            }
            statement.accept(
                    line.substring(0, end).toLowerCase(Locale.ROOT),
                    line.substring(end).strip());
        });
        // Assimp refuses a file of under 16 bytes.
        write("#", "end of the text");
        return FileBytes.wrap(out.toByteArray());
    }

    private void write(String keyword, String rest) {
        out.writeBytes((keyword + ' ' + rest + '\n').getBytes(UTF_8));
    }

    private static String uncommented(String text) {
        int comment = text.indexOf(" #");
        return comment < 0 ? text : text.substring(0, comment);
    }

    /** Respells the numbers of a vertex, the first three relative to the origin. */
    static String vertex(String text, Origin origin) {
        return numbers(text, 3, (axis, value) -> axis < 3 ? origin.relative(axis, value) : (float) value);
    }

    private interface Narrowing {
        float apply(int place, double value);
    }

    private static String numbers(String text, int fewest, Narrowing narrowing) {
        var words = new StringTokenizer(uncommented(text));
        if (words.countTokens() < fewest) {
            throw Refusal.cutShort("the vertex '" + text + "' lacks a coordinate");
        }
        var line = new StringBuilder();
        for (int axis = 0; words.hasMoreTokens(); axis++) {
            String word = words.nextToken();
            double value = TextFiles.number(word);
            float stored = narrowing.apply(axis, value);
            boolean plain = stored == (float) value && word.chars().allMatch(c -> c <= '9') && !word.contains(",");
            line.append(
                            plain && Character.isDigit(word.charAt(word.startsWith("-") ? 1 : 0))
                                    ? word
                                    : Float.toString(stored))
                    .append(' ');
        }
        return line.toString();
    }
}
