package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.mesh.ColorScale;
import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.text.TextLine;
import java.util.HexFormat;
import java.util.Locale;

/** The positions, colours, UVs and normals that a file's elements refer to. */
final class ObjVertices {
    private static final int PAINT_DIGITS = 8;

    final DoubleList positions = new DoubleList();
    final FloatList uvs = new FloatList();
    final FloatList normals = new FloatList();
    final LocalOrigin origin = new LocalOrigin();

    /** Three numbers for each vertex up to the last that has a colour; NaN for one that has none. */
    private final FloatList colors = new FloatList();

    private final ColorScale scale = new ColorScale();
    private final double[] extras = new double[3];

    // ZBrush's colours, and for each the vertex that it has if its block belongs to the vertices just above it.
    private final IntList paint = new IntList();
    private final IntList painted = new IntList();
    private int blockStart;
    private boolean blockEnded;

    int count() {
        return positions.size() / 3;
    }

    /** A colour may follow the position. A weight, an alpha or a scanner's intensity is of no use. */
    void readPosition(TextLine line) {
        if (blockEnded) {
            blockStart = count();
            blockEnded = false;
        }
        for (int axis = 0; axis < 3; axis++) {
            double value = line.nextNumber();
            origin.note(axis, value);
            positions.add(value);
        }
        int found = 0;
        while (found < extras.length && line.nextWord() && line.isNumber()) {
            extras[found++] = line.number();
        }
        if (found == extras.length) {
            setColor(count() - 1, scale.note(extras[0]), scale.note(extras[1]), scale.note(extras[2]));
        }
    }

    void readUv(TextLine line) {
        uvs.add((float) line.nextNumber());
        uvs.add(1 - (line.nextWord() ? (float) line.number() : 0));
    }

    void readNormal(TextLine line) {
        normals.add((float) line.nextNumber(), (float) line.nextNumber(), (float) line.nextNumber());
    }

    /** Notes that an element has come, so that the next vertex begins another block. */
    void endBlock() {
        blockEnded = true;
    }

    /** Reads ZBrush's "#MRGB" comment: a mask, red, green and blue in hexadecimal for each vertex. */
    void readPolypaint(TextLine line) {
        while (line.nextWord()) {
            String digits = line.word();
            if (digits.length() % PAINT_DIGITS != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
                return;
            }
            for (int at = 0; at < digits.length(); at += PAINT_DIGITS) {
                paint.add(HexFormat.fromHexDigits(digits, at, at + PAINT_DIGITS));
                painted.add(Math.max(blockStart, painted.isEmpty() ? 0 : painted.get(painted.size() - 1) + 1));
            }
        }
    }

    /** Brings the colours to the range from 0 to 1, once the file is read. */
    void finish(ModelBuilder model) {
        scale.report(model);
        for (int i = 0; i < colors.size(); i++) {
            colors.set(i, colors.get(i) / scale.full());
        }
        for (int i = 0; i < paint.size(); i++) {
            int vertex = paint.size() == count() ? i : painted.get(i);
            if (vertex >= count()) {
                model.warn(String.format(
                        Locale.ROOT,
                        "It has %,d ZBrush colours for %,d vertices, so they may lie in the wrong places.",
                        paint.size(),
                        count()));
                return;
            }
            int rgb = paint.get(i);
            setColor(vertex, ((rgb >> 16) & 255) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f);
        }
    }

    boolean hasColor(int vertex) {
        return vertex * 3 < colors.size() && !Float.isNaN(colors.get(vertex * 3));
    }

    float color(int vertex, int channel) {
        return colors.get(vertex * 3 + channel);
    }

    private void setColor(int vertex, float red, float green, float blue) {
        while (colors.size() < (vertex + 1) * 3) {
            colors.add(Float.NaN);
        }
        colors.set(vertex * 3, red);
        colors.set(vertex * 3 + 1, green);
        colors.set(vertex * 3 + 2, blue);
    }
}
