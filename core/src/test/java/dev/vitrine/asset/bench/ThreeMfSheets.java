package dev.vitrine.asset.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a wavy sheet as 3MF. */
public final class ThreeMfSheets {
    /** One vertex and two triangles. */
    private static final int BYTES_PER_CELL = 150;

    private ThreeMfSheets() {}

    /** Writes a package whose model part has about this many bytes before it is compressed. */
    public static void write(Path file, long aboutBytes) throws IOException {
        int side = Math.max(2, (int) Math.sqrt((double) aboutBytes / BYTES_PER_CELL));
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
                var out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("_rels/.rels"));
            zip.write("""
                    <Relationships><Relationship Target="/3D/3dmodel.model" Id="model"
                    Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>
                    """.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
            out.write("<model unit=\"millimeter\"><resources><object id=\"1\" type=\"model\"><mesh><vertices>\n");
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    float z = (float) (Math.sin(x * 0.05) * Math.cos(y * 0.07));
                    out.write("<vertex x=\"" + x / 8f + "\" y=\"" + y / 8f + "\" z=\"" + z + "\"/>\n");
                }
            }
            out.write("</vertices><triangles>\n");
            for (int at = 0; at < side * (side - 1); at++) {
                if (at % side < side - 1) {
                    out.write(triangle(at, at + 1, at + side + 1) + triangle(at, at + side + 1, at + side));
                }
            }
            out.write("</triangles></mesh></object></resources><build><item objectid=\"1\"/></build></model>\n");
        }
    }

    private static String triangle(int first, int second, int third) {
        return "<triangle v1=\"" + first + "\" v2=\"" + second + "\" v3=\"" + third + "\"/>\n";
    }
}
