package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3d;

/** Rewrites a DirectX text file for Assimp, which reads floats and knows each template's name in one letter case. */
final class XText {
    private static final int HEADER = 12;
    private static final Pattern TEMPLATE =
            Pattern.compile("(?<![\\w.-])([a-zA-Z]\\w*+)((?:\\s++[^\\s{};]++)?\\s*+\\{)");
    private static final Map<String, String> TEMPLATES = PlainText.spellings("""
            template Frame FrameTransformMatrix Mesh MeshNormals MeshTextureCoords MeshVertexColors MeshMaterialList
            Material TextureFilename NormalmapFilename XSkinMeshHeader SkinWeights VertexDuplicationIndices
            AnimTicksPerSecond AnimationSet Animation AnimationKey AnimationOptions""");
    private static final Pattern VERTICES =
            Pattern.compile("(?s)(\\bMesh(?:\\s++[^\\s{};]++)?\\s*+\\{\\s*+\\d+\\s*;)(.*?;\\s*;)");
    private static final Pattern COUNT = Pattern.compile("\\bMesh\\w*+(?:\\s++[^\\s{};]++)?\\s*+\\{\\s*+(\\d++)");
    private static final Pattern FRAME =
            Pattern.compile("\\bFrame\\s++([^\\s{};]++)\\s*+\\{\\s*+FrameTransformMatrix[^{};]*+\\{([^}]*+)");

    /** A string, or a comma between numbers, which Assimp would take for a decimal one. */
    private static final Pattern TIGHT_COMMA = Pattern.compile("\"[^\"\\r\\n]*+\"|(,)(?=\\d)");

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\.?\\d[\\d.]*+(?:[eE][-+]?\\d+)?");

    private XText() {}

    static ByteBuffer rewrite(ByteBuffer content, PreprocessedFile preprocessed) {
        if (!FileBytes.latin1(content, 8, 3).equalsIgnoreCase("txt")) {
            return content;
        }
        ByteBuffer plain = Numbers.plain(content);
        String text = FileBytes.latin1(plain, HEADER, plain.limit());
        String body = PlainText.respell(
                TEMPLATE,
                TEMPLATES,
                TIGHT_COMMA.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : ", "));
        COUNT.matcher(body).results().forEach(count -> {
            if (Limits.require((long) TextFiles.number(count.group(1)), Limits.ELEMENTS, "elements in a mesh")
                    > body.length()) {
                throw ImportException.damaged("it is too small for a mesh of " + count.group(1) + " elements");
            }
        });
        FRAME.matcher(body)
                .results()
                .forEach(frame -> preprocessed.notePosition(
                        TextFiles.decodeBytes(frame.group(1)),
                        point(frame.group(2), 12).mul(1, 1, -1)));
        String head = FileBytes.latin1(content, 0, HEADER).toLowerCase(Locale.ROOT);
        return FileBytes.wrap((head + moveMeshes(body, preprocessed) + "\n").getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Assimp drops the meshes' names, so they move only if all can move together. It also mirrors Z. */
    private static String moveMeshes(String text, PreprocessedFile preprocessed) {
        Matcher meshes = VERTICES.matcher(text);
        if (!meshes.find()
                || !meshes.reset()
                        .results()
                        .allMatch(mesh -> point(mesh.group(2), 0).length() >= LocalOrigin.SURVEY)
                || Pattern.compile("SkinWeights\\s*\\{\\s*\"").matcher(text).find()) {
            return text;
        }
        var origin = new LocalOrigin();
        String moved = meshes.replaceAll(
                mesh -> "$1" + Matcher.quoteReplacement(Numbers.relative(NUMBER, mesh.group(2), origin)));
        preprocessed.sharedOrigin.set(origin.get()).mul(1, 1, -1);
        return moved;
    }

    private static Vector3d point(String numbers, int first) {
        return new Vector3d(Arrays.copyOf(
                NUMBER.matcher(numbers)
                        .results()
                        .skip(first)
                        .limit(3)
                        .mapToDouble(number -> TextFiles.number(number.group()))
                        .toArray(),
                3));
    }
}
