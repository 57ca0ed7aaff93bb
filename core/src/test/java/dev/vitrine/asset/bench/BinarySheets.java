package dev.vitrine.asset.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes a wavy sheet with no normals as binary PLY or STL, by the file's name. */
public final class BinarySheets {
    private BinarySheets() {}

    public static void write(Path file, long aboutBytes) throws IOException {
        boolean ply = file.toString().endsWith(".ply");
        int side = (int) Math.sqrt(aboutBytes / (ply ? 38.0 : 100.0));
        int triangles = (side - 1) * (side - 1) * 2;
        ByteBuffer out = ByteBuffer.allocate(84 + triangles * 50);
        out.order(ByteOrder.LITTLE_ENDIAN);
        if (ply) {
            out.put(("ply\nformat binary_little_endian 1.0\nelement vertex " + side * side
                            + "\nproperty float x\nproperty float y\nproperty float z\nelement face " + triangles
                            + "\nproperty list uchar int vertex_indices\nend_header\n")
                    .getBytes(UTF_8));
            IntStream.range(0, side * side).forEach(vertex -> putVertex(out, vertex, side));
        } else {
            out.position(80).putInt(triangles);
        }
        for (int i = 0; i < triangles; i++) {
            int first = i / 2 + i / 2 / (side - 1);
            int[] corners = {first + 1, first + side + i % 2, first + i % 2 * side};
            if (ply) {
                out.put((byte) 3).putInt(corners[0]).putInt(corners[1]).putInt(corners[2]);
            } else {
                out.position(out.position() + 12);
                Arrays.stream(corners).forEach(vertex -> putVertex(out, vertex, side));
                out.putShort((short) 0);
            }
        }
        Files.write(file, Arrays.copyOf(out.array(), out.position()));
    }

    private static void putVertex(ByteBuffer out, int vertex, int side) {
        int row = vertex / side;
        float x = (float) (vertex % side) / side;
        float z = (float) row / side;
        out.putFloat(x)
                .putFloat((float) (0.05 * Math.sin(x * 30) * Math.cos(z * 20)))
                .putFloat(z);
    }
}
