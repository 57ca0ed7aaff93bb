package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Vector3d;

/** Prepares a DirectX text file for Assimp, which reads floats and knows each template's name in one letter case. */
public final class XFile {
    private static final int HEADER = 12;
    private static final String PUNCTUATION = "{};,";
    private static final Map<String, String> TEMPLATES = Words.byLowerCase(
            "template",
            "Frame",
            "FrameTransformMatrix",
            "Mesh",
            "MeshNormals",
            "MeshTextureCoords",
            "MeshVertexColors",
            "MeshMaterialList",
            "Material",
            "TextureFilename",
            "NormalmapFilename",
            "XSkinMeshHeader",
            "SkinWeights",
            "VertexDuplicationIndices",
            "AnimTicksPerSecond",
            "AnimationSet",
            "Animation",
            "AnimationKey",
            "AnimationOptions");

    private final PreparedFile file;
    private final ByteBuffer text;
    private final Splices splices;

    /** Where the count of each mesh's vertices stands. */
    private final List<Integer> meshes = new ArrayList<>();

    private String frame = "";
    private boolean skinned;

    private XFile(PreparedFile file) {
        this.file = file;
        text = spaceCommas(NumberSpellings.plain(file.content));
        splices = new Splices(text);
    }

    public static void prepare(PreparedFile file) {
        if (FileBytes.latin1(file.content, 8, 3).equalsIgnoreCase("txt") && file.content.limit() > HEADER) {
            file.content = new XFile(file).rewrite();
        }
    }

    /** Assimp would take a comma between two digits for a decimal one. */
    private static ByteBuffer spaceCommas(ByteBuffer text) {
        var out = new ByteArrayOutputStream(text.limit());
        boolean quoted = false;
        for (int at = 0; at < text.limit(); at++) {
            byte next = text.get(at);
            quoted = next != '\n' && next != '\r' && quoted != (next == '"');
            out.write(next);
            if (next == ',' && !quoted) {
                out.write(' ');
            }
        }
        out.write('\n');
        return FileBytes.wrap(out.toByteArray());
    }

    private Words wordsFrom(int at) {
        return new Words(text, at, PUNCTUATION, "#", "//");
    }

    private ByteBuffer rewrite() {
        splices.replace(0, HEADER, FileBytes.latin1(text, 0, HEADER).toLowerCase(Locale.ROOT));
        // A block begins with its template's name and perhaps its own. These are where the last two words begin.
        int last = -1;
        int beforeLast = -1;
        for (Words words = wordsFrom(HEADER); words.next(); ) {
            if (words.first() == '{' && last >= 0) {
                boolean named = beforeLast >= 0 && Character.isLetter(text.get(beforeLast));
                openBlock(named ? beforeLast : last, named ? wordAt(last) : "", words.end());
            }
            beforeLast = words.isPunctuation() ? -1 : last;
            last = words.isPunctuation() ? -1 : words.start();
        }
        // Assimp drops the meshes' names, so they move only if all can move together.
        if (!skinned && meshes.stream().allMatch(mesh -> SurveyPoints.startFarOut(numbers(mesh, 1, 3)))) {
            var origin = new LocalOrigin();
            meshes.forEach(mesh -> move(mesh, origin));
            file.sharedOrigin.set(origin.get()).mul(1, 1, -1);
        }
        return splices.apply();
    }

    private void openBlock(int start, String name, int body) {
        String stated = wordAt(start);
        String template = TEMPLATES.getOrDefault(stated.toLowerCase(Locale.ROOT), stated);
        if (!template.equals(stated)) {
            splices.replace(start, start + stated.length(), template);
        }
        switch (template) {
            case "Frame" -> frame = TextFiles.decodeBytes(name);
            case "FrameTransformMatrix" -> notePosition(numbers(body, 12, 3));
            case "SkinWeights" -> skinned = true;
            case "Mesh" -> meshes.add(body);
            default -> {}
        }
        if (template.startsWith("Mesh") && count(body) > text.limit()) {
            throw ImportException.damaged("it is too small for a mesh of " + count(body) + " elements");
        }
    }

    /** Assimp mirrors Z. */
    private void notePosition(double[] position) {
        if (SurveyPoints.startFarOut(position)) {
            var node = new SourceNode("");
            node.position = new Vector3d(position).mul(1, 1, -1);
            file.nodesByName.putIfAbsent(frame, node);
        }
    }

    private void move(int mesh, LocalOrigin origin) {
        Words words = wordsFrom(mesh);
        nextValue(words);
        for (long i = 0, count = 3L * count(mesh); i < count && nextValue(words); i++) {
            float moved = origin.relative((int) (i % 3), NumberSpellings.parse(words.word()));
            splices.replace(words.start(), words.end(), Float.toString(moved));
        }
    }

    private int count(int body) {
        return Limits.require((long) NumberSpellings.parse(wordAt(body)), Limits.ELEMENTS, "elements in a mesh");
    }

    private double[] numbers(int body, int skipped, int count) {
        double[] numbers = new double[count];
        Words words = wordsFrom(body);
        for (int i = -skipped; i < count && nextValue(words); i++) {
            numbers[Math.max(0, i)] = NumberSpellings.parse(words.word());
        }
        return numbers;
    }

    /** Goes to the next word of the block's own data, and returns whether there is one. */
    private static boolean nextValue(Words words) {
        while (words.next() && words.first() != '{' && words.first() != '}') {
            if (!words.isPunctuation()) {
                return !Character.isLetter(words.first());
            }
        }
        return false;
    }

    private String wordAt(int at) {
        Words words = wordsFrom(at);
        return words.next() ? words.word() : "";
    }
}
