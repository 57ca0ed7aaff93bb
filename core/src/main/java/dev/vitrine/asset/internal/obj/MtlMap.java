package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix3x2f;

/** A texture statement of a material: its options, and then a file's name, which may have spaces. */
final class MtlMap {
    private static final String NUMBER = "[-+]?[.,]?\\d[\\d.,]*+(?:[ed][-+]?\\d++)?";
    private static final Pattern OPTION = Pattern.compile(
            "(?i)-(?:(blend[uv]|cc|clamp|imfchan|type|colorspace|texres|bm|boost)\\s++(\\S++)|(mm|[ost])((?:\\s++"
                    + NUMBER + "){1,3}))\\s++");

    final String file;

    private final float[] offset = {0, 0};
    private final float[] scale = {1, 1};
    private final float[] bumpFactor = {1};
    private final float[] baseAndGain = {0, 1};
    private final float[] turbulence = {0, 0};
    private boolean clamped;
    private String channel = "";

    /** {@code exists} tells whether a file is found, as a '#' may be part of its name or begin a comment. */
    MtlMap(String statement, Predicate<String> exists) {
        int at = 0;
        for (Matcher option = OPTION.matcher(statement);
                option.region(at, statement.length()).lookingAt();
                at = option.end()) {
            int group = option.group(1) != null ? 1 : 3;
            String values = option.group(group + 1).strip();
            switch (option.group(group).toLowerCase(Locale.ROOT)) {
                case "clamp" -> clamped = values.equalsIgnoreCase("on");
                case "imfchan" -> channel = values.toLowerCase(Locale.ROOT);
                case "o" -> read(values, offset);
                case "s" -> read(values, scale);
                case "bm" -> read(values, bumpFactor);
                case "mm" -> read(values, baseAndGain);
                case "t" -> read(values, turbulence);
                default -> {}
            }
        }
        String rest = statement.substring(at);
        String name = Statements.withoutComment(rest);
        file = name.equals(rest) || !exists.test(rest) ? name : rest;
    }

    /** Stores the finite numbers among some words, as many as fit, and returns how many. */
    static int read(String words, float[] dest) {
        int count = 0;
        for (var rest = new StringTokenizer(words); count < dest.length && rest.hasMoreTokens(); ) {
            String word = rest.nextToken().replaceFirst(",$", "");
            float value = NumberParser.LENIENT.isNumber(word) ? (float) NumberParser.LENIENT.parse(word) : Float.NaN;
            if (Float.isFinite(value)) {
                dest[count++] = value;
            }
        }
        return count;
    }

    float bumpFactor() {
        return bumpFactor[0];
    }

    /** Returns whether an option changes the picture's values or distorts it. */
    boolean isAltered() {
        return baseAndGain[0] != 0 || baseAndGain[1] != 1 || turbulence[0] != 0 || turbulence[1] != 0;
    }

    /** Returns whether it asks for another channel than the one that is taken for a map of this keyword. */
    boolean namesOtherChannel(String keyword) {
        // Luminance is every channel of a grey picture.
        return switch (keyword) {
            case "map_d" -> !"lmr".contains(channel);
            case "map_pr" -> !"lg".contains(channel);
            case "map_pm" -> !"lb".contains(channel);
            default -> false;
        };
    }

    MaterialTexture texture(TextureData picture) {
        Sampling smooth = Sampling.REPEAT;
        Sampling.Wrap wrap = clamped ? Sampling.Wrap.CLAMP : Sampling.Wrap.REPEAT;
        // The file's V runs up, and ours down.
        var transform = scale[0] == 0 || scale[1] == 0
                ? new Matrix3x2f()
                : new Matrix3x2f(scale[0], 0, 0, scale[1], offset[0], 1 - scale[1] - offset[1]);
        return MaterialTexture.of(picture)
                .withSampling(new Sampling(smooth.magnify(), smooth.minify(), smooth.mips(), wrap, wrap))
                .withTransform(transform);
    }
}
