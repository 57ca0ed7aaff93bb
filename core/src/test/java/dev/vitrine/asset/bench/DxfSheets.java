package dev.vitrine.asset.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a terrain as survey programs export it to DXF: a 3DFACE for each cell, on a few layers. */
public final class DxfSheets {
    private static final int BYTES_A_FACE = 215;
    private static final int LAYERS = 8;

    private DxfSheets() {}

    public static void write(Path file, long aboutBytes) throws IOException {
        int side = (int) Math.sqrt((double) aboutBytes / BYTES_A_FACE) + 1;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("  0\nSECTION\n  2\nENTITIES\n");
            for (int row = 0; row < side; row++) {
                int layer = row * LAYERS / side;
                for (int column = 0; column < side; column++) {
                    out.write("  0\n3DFACE\n  8\nTERRAIN-" + layer + "\n 62\n" + (layer + 1) + "\n");
                    corner(out, 0, column, row);
                    corner(out, 1, column + 1, row);
                    corner(out, 2, column + 1, row + 1);
                    corner(out, 3, column, row + 1);
                }
            }
            out.write("  0\nENDSEC\n  0\nEOF\n");
        }
    }

    private static void corner(Writer out, int corner, int column, int row) throws IOException {
        double height = 20 + 5 * Math.sin(column * 0.05) * Math.cos(row * 0.07);
        double[] point = {column * 1.234567, row * 1.234567, height};
        for (int axis = 0; axis < 3; axis++) {
            out.write(" " + (10 * (axis + 1) + corner) + "\n" + Math.rint(point[axis] * 1e6) / 1e6 + "\n");
        }
    }
}
