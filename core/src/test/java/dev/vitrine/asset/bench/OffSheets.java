package dev.vitrine.asset.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a wavy sheet of triangles as OFF. */
public final class OffSheets {
    private static final int BYTES_PER_VERTEX = 75;

    private OffSheets() {}

    public static void write(Path file, long aboutBytes) throws IOException {
        int side = Math.max(2, (int) Math.sqrt((double) aboutBytes / BYTES_PER_VERTEX));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("OFF\n" + side * side + " " + 2 * (side - 1) * (side - 1) + " 0\n");
            for (int i = 0; i < side * side; i++) {
                out.write(ObjSheets.point(i % side, i / side) + "\n");
            }
            for (int at = 0; at < side * (side - 1); at++) {
                if (at % side < side - 1) {
                    out.write("3 " + at + " " + (at + 1) + " " + (at + side + 1) + "\n");
                    out.write("3 " + at + " " + (at + side + 1) + " " + (at + side) + "\n");
                }
            }
        }
    }
}
