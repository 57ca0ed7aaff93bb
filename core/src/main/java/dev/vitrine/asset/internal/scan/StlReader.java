package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Formats;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Origin;
import dev.vitrine.asset.internal.Reading;
import dev.vitrine.asset.internal.Refusal;
import dev.vitrine.asset.internal.Welding;
import dev.vitrine.scene.Geometry;
import java.nio.ByteBuffer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reads text and binary STL. The facets' own normals are often wrong, so they are made anew. */
public final class StlReader {
    private static final int HEADER = 84;
    private static final int FACET = 50;
    private static final int COLOR_BIT = 0x8000;

    private final ByteBuffer file;
    private final Reading reading;
    private final Origin origin = new Origin();

    private StlReader(ByteBuffer file, Reading reading) {
        this.file = file;
        this.reading = reading;
    }

    public static void read(ByteBuffer file, Reading reading) {
        var reader = new StlReader(file, reading);
        // Binary headers say "solid" too, but a binary count of facets has a byte that no text has.
        String head = FileBytes.latin1(file, 0, HEADER + FACET);
        if (!Formats.isBinaryStl(file)
                && head.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c) || c == 0x1a)) {
            reader.readText();
        } else {
            reader.readBinary();
        }
    }

    private void readText() {
        var words = new Words(file, 0);
        var positions = new IntList(0);
        String name = "";
        boolean inSolid = false;
        boolean inFacet = false;
        boolean begun = false;
        while (words.next()) {
            if (words.is("vertex")) {
                for (int axis = 0; axis < 3; axis++) {
                    positions.addFloat(origin.relative(axis, words.number()));
                }
            } else if (words.is("facet")) {
                inFacet = true;
            } else if (words.is("endfacet")) {
                inFacet = false;
                if (positions.size() % 9 != 0) {
                    throw Refusal.damaged("facet " + (positions.size() / 9 + 1) + " does not have three corners");
                }
            } else if (words.is("solid")) {
                name = words.restOfLine();
                inSolid = true;
                begun = true;
            } else if (words.is("endsolid") || (!inFacet && words.is("end"))) {
                words.restOfLine();
                add(name, positions.toFloats(), new float[0]);
                positions = new IntList(0);
                inSolid = false;
            }
        }
        if (inSolid || inFacet) {
            throw Refusal.cutShort("it ends before 'endsolid'");
        } else if (!begun && positions.size() == 0) {
            throw Refusal.damaged("it is text, but has no STL 'solid'");
        }
        add(name, positions.toFloats(), new float[0]);
    }

    private void readBinary() {
        if (file.limit() < HEADER) {
            throw Refusal.cutShort("it ends inside its header");
        }
        long claimed = Integer.toUnsignedLong(file.getInt(HEADER - 4));
        int present = (file.limit() - HEADER) / FACET;
        if (claimed > present) {
            throw Refusal.cutShort("it has " + present + " of its " + claimed + " triangles");
        }
        // A program that streams its facets may never come back to write their number.
        int count = claimed == 0 ? present : (int) claimed;
        float[] positions = new float[count * 9];
        for (int facet = 0; facet < count; facet++) {
            for (int i = 0; i < 9; i++) {
                positions[facet * 9 + i] = origin.relative(i % 3, file.getFloat(HEADER + facet * FACET + 12 + i * 4));
            }
        }
        add("", positions, colors(count));
    }

    /** Magics clears the top bit for a facet's own colour, with red lowest; VisCAM sets it, with blue lowest. */
    private float[] colors(int count) {
        int header = FileBytes.latin1(file, 0, HEADER - 8).indexOf("COLOR=");
        boolean magics = header >= 0;
        IntUnaryOperator attribute = facet -> file.getShort(HEADER + facet * FACET + FACET - 2);
        IntPredicate own = facet -> ((attribute.applyAsInt(facet) & COLOR_BIT) == 0) == magics;
        if (IntStream.range(0, count).allMatch(facet -> attribute.applyAsInt(facet) == 0)
                || (!magics && IntStream.range(0, count).noneMatch(own))) {
            return new float[0];
        }
        float[] colors = new float[count * 12];
        for (int i = 0; i < colors.length; i++) {
            int channel = i % 4;
            if (channel == 3) {
                colors[i] = 1;
            } else if (own.test(i / 12)) {
                colors[i] = ((attribute.applyAsInt(i / 12) >> (5 * (magics ? channel : 2 - channel))) & 31) / 31f;
            } else {
                colors[i] = magics ? (file.get(header + 6 + channel) & 255) / 255f : 0.8f;
            }
        }
        return colors;
    }

    private void add(String name, float[] positions, float[] colors) {
        if (positions.length % 9 != 0) {
            throw Refusal.cutShort("its last facet lacks a corner");
        } else if (positions.length > 0) {
            var mesh = new MeshData(Geometry.Primitive.TRIANGLES, positions, MeshData.inOrder(positions.length / 3));
            mesh.colors = colors;
            Welding.weld(mesh);
            mesh.decodeSrgbColors();
            ScanNodes.add(name, mesh, MeshData.plainMaterial(colors.length > 0), origin, reading);
        }
    }
}
