package dev.vitrine.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

/** Model files whose numbers are plain to see. */
public final class TestModels {
    private TestModels() {}

    /** Writes a white square from -1 to 1 in X and Y that faces +Z. */
    public static Path square(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file.resolveSibling("white.mtl"), "newmtl white\nKd 1 1 1\n");
        return Files.writeString(
                file, "mtllib white.mtl\nusemtl white\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
    }

    /** Writes nodes around one white triangle. */
    public static void gltf(Path file, String tops, String... nodes) throws IOException {
        var corners = ByteBuffer.allocate(36)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(12, 1)
                .putFloat(28, 1);
        Files.writeString(file, """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": %s}], "nodes": [%s], "materials": [{}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}],
                 "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,%s"}]}
                """.formatted(
                        tops, String.join(",", nodes), Base64.getEncoder().encodeToString(corners.array())));
    }

    /** Writes white cubes of side 2 and of one material, in a row along X: the first around -2, the next around 2. */
    public static Path cubes(Path file, String... names) throws IOException {
        square(file);
        var text = new StringBuilder("mtllib white.mtl\n");
        for (int i = 0; i < names.length; i++) {
            text.append("o ").append(names[i]).append("\nusemtl white\n");
            for (int corner = 0; corner < 8; corner++) {
                text.append("v %d %d %d\n"
                        .formatted(4 * i - 3 + 2 * (corner & 1), (corner & 2) - 1, (corner >> 1 & 2) - 1));
            }
            text.append("f -4 -3 -1 -2\nf -8 -6 -5 -7\nf -7 -5 -1 -3\nf -8 -4 -2 -6\nf -6 -2 -1 -5\nf -8 -7 -3 -4\n");
        }
        return Files.writeString(file, text);
    }
}
