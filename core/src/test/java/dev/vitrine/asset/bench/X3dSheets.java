package dev.vitrine.asset.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a wavy sheet as one IndexedFaceSet: in XML for a name that ends with .x3d, and else in VRML 2. */
public final class X3dSheets {
    private static final int BYTES_PER_POINT = 72;

    private X3dSheets() {}

    public static void write(Path file, long aboutBytes) throws IOException {
        boolean xml = file.toString().endsWith(".x3d");
        int side = (int) Math.max(2, Math.sqrt((double) aboutBytes / BYTES_PER_POINT));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    xml
                            ? "<?xml version='1.0'?>\n<X3D version='3.3' profile='Interchange'><Scene><Shape><IndexedFaceSet coordIndex='"
                            : "#VRML V2.0 utf8\nShape { geometry IndexedFaceSet { coordIndex [\n");
            for (int i = 0; i < side * (side - 1); i++) {
                if (i % side < side - 1) {
                    out.write(i + " " + (i + side) + " " + (i + 1) + " -1 ");
                    out.write((i + 1) + " " + (i + side) + " " + (i + side + 1) + " -1\n");
                }
            }
            out.write(xml ? "'><Coordinate point='" : "] coord Coordinate { point [\n");
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    double height = Math.rint(Math.sin(column * 0.05) * Math.cos(row * 0.04) * 2e5) / 1e5;
                    out.write(column / 8.0 + " " + height + " " + row / 8.0 + ",\n");
                }
            }
            out.write(xml ? "'/></IndexedFaceSet></Shape></Scene></X3D>\n" : "] } } }\n");
        }
    }
}
