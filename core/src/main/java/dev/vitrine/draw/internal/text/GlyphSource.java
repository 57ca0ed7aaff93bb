package dev.vitrine.draw.internal.text;

import java.nio.ByteBuffer;

/** A font. Sizes and distances are in pixels, with Y down; one thread at a time may call. */
public interface GlyphSource {
    /** How much of each pixel a glyph covers, row by row, and where that lies from the pen on the baseline. */
    record Coverage(int left, int top, int width, int height, ByteBuffer bytes) {
        static final Coverage NONE = new Coverage(0, 0, 0, 0, ByteBuffer.allocate(0));
    }

    /** Returns how far the baseline lies below the top of a line. */
    double ascent(int size);

    double lineHeight(int size);

    /** Returns how far the pen moves after a character, when {@code next} or else 0 follows. */
    double advance(int codePoint, int next, int size);

    /** Draws a character with the pen a fraction of a pixel to the right. */
    Coverage draw(int codePoint, int size, double shift);
}
