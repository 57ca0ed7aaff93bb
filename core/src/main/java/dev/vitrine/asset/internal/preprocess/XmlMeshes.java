package dev.vitrine.asset.internal.preprocess;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Rewrites Collada for Assimp, which reads floats: a mesh that lies far from zero is moved to an {@link LocalOrigin}
 * of its own, and the position of such a node is noted. Text is handled byte for byte, so its encoding does not matter.
 */
final class XmlMeshes {
    private static final Pattern GEOMETRY = element("geometry");
    private static final Pattern POSITIONS = Pattern.compile("<input(?=[^>]*\"POSITION\")[^>]*\\ssource=\"#([^\"]*)\"");
    private static final Pattern DEFORMED = Pattern.compile("<(?:skin|morph)\\s[^>]*source=\"#([^\"]*)\"");
    private static final Pattern MORPH = Pattern.compile("(?s)<morph\\s[^>]*source=\"#([^\"]*)\".*?</morph>");
    private static final Pattern TARGETS = Pattern.compile("<input[^>]*\"MORPH_TARGET\"[^>]*/>");
    private static final Pattern WEIGHTS = Pattern.compile("<float_array[^>]*>([^<]*)<");
    private static final Pattern X3D_URLS =
            Pattern.compile("(?s)\\burl=(['\"])\\s*(?:(?!\\1)\"|&quot;)([^<>]*?)(?:\"|&quot;)[^<>]*?\\1");
    private static final Pattern WORD = Pattern.compile("\\S+");

    /** Nearer than this, floats hold a hundredth of a unit or better. */
    static final Pattern FAR = Pattern.compile("(?<![.,\\d])\\d{5}|[eE]\\+?0*[4-9]");

    private static final Pattern NODE = Pattern.compile("<node(\\s[^>]*)>\\s*<(matrix|translate)[^>]*>([^<]*)<");
    private static final Pattern NODE_NAME = Pattern.compile("\\s(?:id|sid|name)=\"([^\"]*)\"");

    private final PreprocessedFile preprocessed;

    XmlMeshes(PreprocessedFile preprocessed) {
        this.preprocessed = preprocessed;
    }

    /** X3D lists a picture's addresses in quotes, which Assimp refuses; it is given the first alone. */
    static ByteBuffer x3d(ByteBuffer content) {
        return FileBytes.wrap(X3D_URLS.matcher(FileBytes.latin1(content, 0, content.limit()))
                .replaceAll(found -> Matcher.quoteReplacement(
                        "url=" + found.group(1) + found.group(2).replace(" ", "%20") + found.group(1)))
                .getBytes(ISO_8859_1));
    }

    static Pattern element(String name) {
        return Pattern.compile("(?s)<" + name + "(?=\\s)[^>]*?\\sid=\"([^\"]*)\"[^>]*(?<!/)>.*?</" + name + ">");
    }

    ByteBuffer collada(ByteBuffer content) {
        String text = FileBytes.latin1(content, 0, content.limit());
        ColladaNodes.requireWithinLimits(text, preprocessed.budget);
        NODE.matcher(text).results().forEach(this::notePosition);
        return FileBytes.wrap(moveMeshes(text).getBytes(ISO_8859_1));
    }

    private void notePosition(MatchResult node) {
        List<String> words =
                WORD.matcher(node.group(3)).results().map(MatchResult::group).toList();
        int step = node.group(2).equals("matrix") ? 4 : 1;
        if (words.size() >= 3 * step) {
            var position = new Vector3d(IntStream.rangeClosed(1, 3)
                    .mapToDouble(axis -> TextFiles.number(words.get(axis * step - 1)))
                    .toArray());
            NODE_NAME
                    .matcher(node.group(1))
                    .results()
                    .map(name -> TextFiles.decodeBytes(name.group(1)))
                    .distinct()
                    .forEach(name -> preprocessed.notePosition(name, position));
        }
    }

    private String moveMeshes(String text) {
        boolean morphs = text.contains("<morph");
        String mended = morphs
                ? MORPH.matcher(text)
                        .replaceAll(morph -> Matcher.quoteReplacement(mendMorph(morph.group(1), morph.group())))
                : text;
        Set<String> deformed =
                DEFORMED.matcher(text).results().map(found -> found.group(1)).collect(Collectors.toSet());
        return GEOMETRY.matcher(mended)
                .replaceAll(geometry -> Matcher.quoteReplacement(
                        morphs || deformed.contains(geometry.group(1))
                                ? geometry.group()
                                : moveGeometry(geometry.group(1), geometry.group())));
    }

    /**
     * Assimp takes one input of a morph, and only as the first child of its controller. That is given the targets. It
     * then looks for the weights in a source with no name, which gets zeros; the real ones are noted here.
     */
    private String mendMorph(String mesh, String morph) {
        Matcher targets = TARGETS.matcher(morph);
        Matcher stated = WEIGHTS.matcher(morph);
        if (!targets.find() || !stated.find()) {
            return morph;
        }
        List<String> words = WORD.matcher(stated.group(1))
                .results()
                .map(found -> found.group())
                .toList();
        float[] rest = new float[words.size()];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = MeshData.saturate(TextFiles.number(words.get(i)));
        }
        preprocessed.weights.put(mesh, rest);
        int most = preprocessed.weights.values().stream()
                .mapToInt(each -> each.length)
                .max()
                .orElseThrow();
        return targets.group() + morph + """
                <source id=""><float_array id="rest weights %1$s" count="%1$s">%2$s</float_array><technique_common>
                <accessor source="#rest weights %1$s" count="%1$s"/></technique_common></source>
                """.formatted(most, "0 ".repeat(most));
    }

    private String moveGeometry(String id, String geometry) {
        Matcher input = POSITIONS.matcher(geometry);
        int source = input.find() ? geometry.indexOf("id=\"" + input.group(1) + "\"") : -1;
        int array = source < 0 ? -1 : geometry.indexOf("<float_array", source);
        int start = geometry.indexOf('>', array) + 1;
        int end = geometry.indexOf('<', start);
        if (array < 0
                || end < 0
                || !FAR.matcher(geometry)
                        .region(start, Math.min(end, start + 100))
                        .find()) {
            return geometry;
        }
        var origin = new LocalOrigin();
        String moved = Numbers.relative(WORD, geometry.substring(start, end), origin);
        preprocessed.noteOrigin(id, origin);
        return geometry.substring(0, start) + moved + geometry.substring(end);
    }
}
