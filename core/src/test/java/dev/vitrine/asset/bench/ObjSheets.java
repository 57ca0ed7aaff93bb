package dev.vitrine.asset.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a wavy sheet of quads with UVs and normals as OBJ, in groups of alternating materials. */
public final class ObjSheets {
    private static final int BYTES_PER_VERTEX = 165;
    private static final int ROWS_PER_GROUP = 64;

    private ObjSheets() {}

    public static void write(Path file, long aboutBytes) throws IOException {
        int side = Math.max(2, (int) Math.sqrt((double) aboutBytes / BYTES_PER_VERTEX));
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < side * side; i++) {
                int x = i % side;
                int y = i / side;
                double slope = Math.cos(x * 0.1) * 0.3;
                double length = Math.hypot(slope, 1);
                out.write("v " + point(x, y) + "\nvt " + rounded((double) x / side) + " " + rounded((double) y / side)
                        + "\nvn " + rounded(-slope / length) + " 0.000000 " + rounded(1 / length) + "\n");
            }
            for (int y = 0; y < side - 1; y++) {
                if (y % ROWS_PER_GROUP == 0) {
                    out.write("g strip" + y + "\nusemtl paint" + y / ROWS_PER_GROUP % 2 + "\n");
                }
                for (int at = y * side + 1; at < (y + 1) * side; at++) {
                    out.write("f" + corner(at) + corner(at + 1) + corner(at + side + 1) + corner(at + side) + "\n");
                }
            }
        }
    }

    static String point(int x, int y) {
        return rounded(x * 0.1234567) + " " + rounded(y * 0.1234567) + " " + rounded(Math.sin(x * 0.1) * 0.37);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private static String corner(int index) {
        return " " + index + "/" + index + "/" + index;
    }
}
