package dev.vitrine.draw.internal.text;

import static org.lwjgl.stb.STBEasyFont.stb_easy_font_print;
import static org.lwjgl.stb.STBEasyFont.stb_easy_font_width;
import static org.lwjgl.system.MemoryStack.stackPush;

import java.nio.ByteBuffer;
import java.util.BitSet;
import org.lwjgl.system.MemoryStack;

/** The font that stb_easy_font makes of rectangles, scaled so that its line is as high as the size. */
public final class BuiltInGlyphs implements GlyphSource {
    private static final double LINE = 12;
    private static final double TOP_MARGIN = 2;
    private static final int VERTEX_BYTES = 16;
    private static final int QUAD_BYTES = 4 * VERTEX_BYTES;
    private static final int MOST_QUADS = 32;
    /** Units a side of the grid that any glyph fits in. */
    private static final int GRID = 10;

    private static String letter(int codePoint) {
        return Character.toString(codePoint >= ' ' && codePoint <= '~' ? codePoint : '?');
    }

    @Override
    public double ascent(int size) {
        return TOP_MARGIN * size / LINE;
    }

    @Override
    public double lineHeight(int size) {
        return size;
    }

    @Override
    public double advance(int codePoint, int next, int size) {
        return stb_easy_font_width(letter(codePoint)) * size / LINE;
    }

    @Override
    public Coverage draw(int codePoint, int size, double shift) {
        BitSet inked = squares(codePoint);
        if (inked.isEmpty()) {
            return Coverage.NONE;
        }
        double unit = size / LINE;
        int side = (int) Math.ceil(GRID * unit) + 1;
        double[] covered = new double[side * side];
        inked.stream().forEach(square -> {
            int row = square / GRID;
            double left = square % GRID * unit + shift;
            double top = row * unit;
            for (int y = (int) top; y < top + unit; y++) {
                for (int x = (int) left; x < left + unit; x++) {
                    covered[y * side + x] += overlap(x, left, unit) * overlap(y, top, unit);
                }
            }
        });
        ByteBuffer bytes = ByteBuffer.allocate(covered.length);
        for (double part : covered) {
            bytes.put((byte) Math.min(255, Math.round(part * 255)));
        }
        return new Coverage(0, 0, side, side, bytes.flip());
    }

    private static double overlap(int pixel, double start, double length) {
        return Math.min(pixel + 1, start + length) - Math.max(pixel, start);
    }

    private static BitSet squares(int codePoint) {
        var inked = new BitSet();
        try (MemoryStack stack = stackPush()) {
            ByteBuffer quads = stack.malloc(MOST_QUADS * QUAD_BYTES);
            int count = stb_easy_font_print(0, 0, letter(codePoint), null, quads);
            for (int first = 0; first < count * QUAD_BYTES; first += QUAD_BYTES) {
                int opposite = first + 2 * VERTEX_BYTES;
                for (int y = (int) quads.getFloat(first + Float.BYTES);
                        y < quads.getFloat(opposite + Float.BYTES);
                        y++) {
                    inked.set(y * GRID + (int) quads.getFloat(first), y * GRID + (int) quads.getFloat(opposite));
                }
            }
        }
        return inked;
    }
}
