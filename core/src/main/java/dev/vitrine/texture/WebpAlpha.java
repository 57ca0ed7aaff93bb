package dev.vitrine.texture;

import java.nio.ByteBuffer;

/** Reads the alpha of a lossy WebP picture where that is stored uncompressed, which TwelveMonkeys 3.15 leaves opaque. */
final class WebpAlpha {
    private static final int FIRST_CHUNK = 12;
    private static final int ALPH = 0x48504c41;

    private WebpAlpha() {}

    /** Sets the alpha of RGBA pixels, if the file has such a chunk. */
    static void apply(ByteBuffer file, int width, int height, ByteBuffer pixels) {
        long at = FIRST_CHUNK;
        while (at + 9 < file.limit() && file.getInt((int) at) != ALPH) {
            at += 8 + ((Integer.toUnsignedLong(file.getInt((int) at + 4)) + 1) & ~1L);
        }
        if (at + 9 >= file.limit() || (file.get((int) at + 8) & 3) != 0) {
            return;
        }
        int filter = file.get((int) at + 8) >> 2 & 3;
        for (int i = 0; i < width * height; i++) {
            int predicted = filter == 0 || i == 0 ? 0 : predict(filter, pixels, i, width);
            pixels.put(4 * i + 3, (byte) (predicted + file.get((int) at + 9 + i)));
        }
    }

    /** The filters are 1, from the left; 2, from above; and 3, along the gradient. */
    private static int predict(int filter, ByteBuffer pixels, int pixel, int width) {
        if (pixel < width || (filter == 1 && pixel % width > 0)) {
            return alpha(pixels, pixel - 1);
        } else if (filter == 2 || pixel % width == 0) {
            return alpha(pixels, pixel - width);
        }
        int gradient = alpha(pixels, pixel - 1) + alpha(pixels, pixel - width) - alpha(pixels, pixel - width - 1);
        return Math.max(0, Math.min(255, gradient));
    }

    private static int alpha(ByteBuffer pixels, int pixel) {
        return pixels.get(4 * pixel + 3) & 255;
    }
}
