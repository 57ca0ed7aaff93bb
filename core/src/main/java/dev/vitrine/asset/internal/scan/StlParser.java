package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.Welding;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Parses one text or binary STL file. The facets' own normals are often wrong, so they are made anew. */
final class StlParser {
    private static final int HEADER = 84;
    private static final int FACET = 50;
    private static final int COLOR_BIT = 0x8000;

    /** Three indices, and in a smooth closed mesh half a vertex with its normal. */
    private static final long LEAST_TRIANGLE_BYTES = 24;

    private final ByteBuffer file;
    private final ModelBuilder model;
    private final LocalOrigin origin = new LocalOrigin();

    private StlParser(ByteBuffer file, ModelBuilder model) {
        this.file = file;
        this.model = model;
    }

    /**
     * Returns how many bytes a binary file has behind its triangles, or less than 0 if it cannot be one. Its header may
     * say anything, but its count of triangles gives its length.
     */
    static long trailingBytes(ByteBuffer head, long size) {
        long triangles = head.limit() > HEADER ? Integer.toUnsignedLong(head.getInt(HEADER - 4)) : 0;
        return triangles > 0 ? size - HEADER - FACET * triangles : -1;
    }

    static void read(ByteBuffer raw, ModelBuilder model) {
        ByteBuffer file = trailingBytes(raw, raw.limit()) == 0 ? raw : TextFiles.recode(raw);
        var parser = new StlParser(file, model);
        // Binary headers say "solid" too, but a binary count of facets has a byte that no text has.
        String head = FileBytes.latin1(file, 0, HEADER + FACET);
        boolean ended = head.toLowerCase(Locale.ROOT).matches("(?s)[^\\x00]*endfacet[^\\x00]*\\x00*");
        if (trailingBytes(file, file.limit()) != 0
                && (ended || head.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c) || c == 0x1a))) {
            parser.readText();
        } else {
            parser.readBinary();
        }
    }

    private void readText() {
        var words = new Tokenizer(file, 0);
        var corners = new TriangleSoup(0);
        String name = "";
        boolean inSolid = false;
        boolean inFacet = false;
        boolean begun = false;
        while (words.next()) {
            if (words.is("vertex")) {
                corners.add(
                        origin.relative(0, words.number()),
                        origin.relative(1, words.number()),
                        origin.relative(2, words.number()));
            } else if (words.is("facet")) {
                inFacet = true;
            } else if (words.is("endfacet")) {
                inFacet = false;
                if (corners.size() % 3 != 0) {
                    throw ImportException.damaged("facet " + (corners.size() / 3 + 1) + " does not have three corners");
                }
            } else if (words.is("solid")) {
                name = words.restOfLine();
                inSolid = true;
                begun = true;
            } else if (words.is("endsolid") || (!inFacet && words.is("end"))) {
                words.restOfLine();
                add(name, corners, new float[0]);
                corners = new TriangleSoup(0);
                inSolid = false;
            }
        }
        if (inSolid || inFacet) {
            throw ImportException.cutShort("it ends before 'endsolid'");
        } else if (!begun && corners.size() == 0) {
            throw ImportException.damaged("it is text, but has no STL 'solid'");
        }
        add(name, corners, new float[0]);
    }

    private void readBinary() {
        if (file.limit() < HEADER) {
            throw ImportException.cutShort("it ends inside its header");
        }
        long claimed = Integer.toUnsignedLong(file.getInt(HEADER - 4));
        int present = (file.limit() - HEADER) / FACET;
        if (claimed > present) {
            throw ImportException.cutShort("it has " + present + " of its " + claimed + " triangles");
        }
        // A program that streams its facets may never come back to write their number.
        int count = claimed == 0 ? present : (int) claimed;
        int stated = count;
        while (count > 0 && file.slice(HEADER + (count - 1) * FACET, FACET).equals(ByteBuffer.allocate(FACET))) {
            count--;
        }
        if (count < stated) {
            model.warn("Its last " + (stated - count)
                    + " triangles are zeros, as in an unfinished download, and are left out.");
        }
        model.reserveMemory(count * LEAST_TRIANGLE_BYTES);
        var corners = new TriangleSoup(count * 3);
        for (int facet = 0; facet < count; facet++) {
            for (int corner = 1; corner <= 3; corner++) {
                int at = HEADER + facet * FACET + corner * 12;
                corners.add(
                        origin.relative(0, file.getFloat(at)),
                        origin.relative(1, file.getFloat(at + 4)),
                        origin.relative(2, file.getFloat(at + 8)));
            }
        }
        add("", corners, colors(count));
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

    private void add(String name, TriangleSoup corners, float[] colors) {
        if (corners.size() % 3 != 0) {
            throw ImportException.cutShort("its last facet lacks a corner");
        } else if (corners.size() > 0) {
            MeshData mesh = corners.toTriangles();
            if (colors.length > 0) {
                mesh.gather(mesh.indices, corners.size());
                mesh.indices = MeshData.sequentialIndices(corners.size());
                mesh.colors = colors;
            }
            Welding.weld(mesh);
            mesh.decodeSrgbColors();
            MeshNodes.add(name, mesh, MeshData.plainMaterial(colors.length > 0), origin, model);
        }
    }
}
