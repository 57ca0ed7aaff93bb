package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.preprocess.FbxRecords.Item;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.joml.Vector3d;

/**
 * Keeps the doubles of an FBX file in survey coordinates. A mesh that lies far from zero is moved to an origin of its
 * own, under a name of its own, unless the file has a skin; the positions of far nodes are noted.
 */
final class FbxRecentering {
    private static final String TRANSLATION = "Lcl Translation";

    /** A block of properties may stand between a mesh's name and its vertices. */
    private static final Pattern MESH = Pattern.compile(
            "(Geometry:\\s*-?\\d+,\\s*)\"[^\"]*\""
                    + "(,\\s*\"(?:Mesh|Line)\"\\s*\\{(?:[^{}]*+\\{[^{}]*+\\})??[^{}]*?(?:Vertices|Points):[^{}]*+\\{\\s*a:)([^}]*+)");

    private static final Pattern NODE = Pattern.compile("Model:\\s*-?\\d+,\\s*\"(?:Model::)?([^\"]*)\"[^}]*?\""
            + TRANSLATION + "\"(?:\\s*,\\s*\"[^\"]*\"){3}\\s*,([^\\r\\n}]*)");
    private static final Pattern NUMBER = Pattern.compile("[^,\\s]+");

    private final PreprocessedFile preprocessed;
    private int movedCount;

    private FbxRecentering(PreprocessedFile preprocessed) {
        this.preprocessed = preprocessed;
    }

    static ByteBuffer move(ByteBuffer content, PreprocessedFile preprocessed) {
        var places = new FbxRecentering(preprocessed);
        return FileBytes.latin1(content, 0, 32).startsWith(FbxRecords.MAGIC)
                ? places.binary(new FbxRecords(content))
                : places.text(Numbers.plain(content));
    }

    private ByteBuffer text(ByteBuffer content) {
        String text = FileBytes.latin1(content, 0, content.limit());
        NODE.matcher(text)
                .results()
                .forEach(node -> preprocessed.notePosition(
                        TextFiles.decodeBytes(node.group(1)), point(numbers(node.group(2), 3))));
        if (text.contains("\"Cluster\"")) {
            return content;
        }
        String moved = MESH.matcher(text).replaceAll(mesh -> {
            if (!isFar(numbers(mesh.group(3), 3))) {
                return "$0";
            }
            var list = new StringJoiner(",", " ", "\n");
            for (float value : relative(numbers(mesh.group(3), Integer.MAX_VALUE))) {
                list.add(Float.toString(value));
            }
            return "$1\"Geometry::" + lastName() + "\"$2" + list;
        });
        return FileBytes.wrap(moved.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static DoubleBuffer numbers(String list, int most) {
        return DoubleBuffer.wrap(NUMBER.matcher(list)
                .results()
                .limit(most)
                .mapToDouble(number -> TextFiles.number(number.group()))
                .toArray());
    }

    private ByteBuffer binary(FbxRecords file) {
        preprocessed.budget.reserveScratch(file.arrayBytes());
        file.children(file.root(), "Objects").forEach(objects -> {
            file.children(objects, "Model").forEach(node -> notePosition(file, node));
            if (file.children(objects, "Deformer")
                    .noneMatch(item -> text(file, item, 2).equals("Cluster"))) {
                file.children(objects, "Geometry")
                        .filter(item -> List.of("Mesh", "Line").contains(text(file, item, 2)))
                        .forEach(mesh -> moveMesh(file, mesh));
            }
        });
        return file.toBytes();
    }

    private static String text(FbxRecords file, Item item, int index) {
        List<ByteBuffer> values = file.values(item);
        return index < values.size() ? FbxRecords.text(values.get(index)) : "";
    }

    private void notePosition(FbxRecords file, Item node) {
        file.children(node, "Properties70")
                .flatMap(properties -> file.children(properties, "P"))
                .filter(property -> text(file, property, 0).equals(TRANSLATION))
                .map(property -> DoubleBuffer.wrap(file.values(property).stream()
                        .filter(value -> value.get(0) == 'D')
                        .mapToDouble(value -> value.getDouble(1))
                        .toArray()))
                .forEach(position -> preprocessed.notePosition(text(file, node, 1), point(position)));
    }

    private void moveMesh(FbxRecords file, Item mesh) {
        for (Item vertices : file.children(mesh)) {
            List<ByteBuffer> array =
                    List.of("Vertices", "Points").contains(vertices.name()) ? file.values(vertices) : List.of();
            if (array.size() == 1 && isFar(FbxRecords.doubles(array.get(0), 3))) {
                float[] moved = relative(FbxRecords.doubles(array.get(0), Integer.MAX_VALUE));
                file.set(vertices, List.of(FbxRecords.ofFloats(moved)));
                List<ByteBuffer> head = file.values(mesh);
                head.set(1, FbxRecords.ofText(lastName() + "\0\1Geometry"));
                file.set(mesh, head);
            }
        }
    }

    private static Vector3d point(DoubleBuffer values) {
        return values.limit() < 3 ? new Vector3d() : new Vector3d(values.get(0), values.get(1), values.get(2));
    }

    private static boolean isFar(DoubleBuffer positions) {
        return point(positions).length() >= LocalOrigin.SURVEY;
    }

    /** Returns the positions relative to a new origin, which is noted under {@link #lastName}. */
    private float[] relative(DoubleBuffer positions) {
        var origin = new LocalOrigin();
        float[] moved = new float[positions.limit()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = origin.relative(i % 3, positions.get(i));
        }
        movedCount++;
        preprocessed.origins.put(lastName(), origin.get());
        return moved;
    }

    private String lastName() {
        return "moved mesh " + movedCount;
    }
}
