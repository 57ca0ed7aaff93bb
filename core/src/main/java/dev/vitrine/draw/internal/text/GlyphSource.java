package dev.vitrine.draw.internal.text;

import java.nio.ByteBuffer;

/** A font. Sizes and distances are in pixels, with Y down. Any thread may call. */
public interface GlyphSource {
    /** How much of each pixel a glyph covers, row by row, and where that lies from the pen on the baseline. */
    record Coverage(int left, int top, int width, int height, ByteBuffer bytes) {
        static final Coverage NONE = new Coverage(0, 0, 0, 0, ByteBuffer.allocate(0));
    }

    /** Takes glyphs from left to right. */
    interface Pen {
        /** Sets a glyph at an offset from the pen, and then moves the pen on. */
        void put(GlyphSource font, int glyph, double right, double down, double advance);
    }

    boolean has(int codePoint);

    /** Returns how far the baseline lies below the top of a line. */
    double ascent(int size);

    double lineHeight(int size);

    /** Turns a run of one script and direction into glyphs. The rest of the line decides how its ends join. */
    void shape(String line, int start, int end, boolean rightToLeft, int size, Pen pen);

    /** Draws a glyph with the pen a fraction of a pixel to the right. */
    Coverage draw(int glyph, int size, double shift);
}
