package dev.vitrine.texture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Uncompressed pixels of three or four channels, each a float of two or four {@code bytes}. */
record FloatPixels(int channels, int bytes) implements StoredPixels {
    static final FloatPixels RGB16 = new FloatPixels(3, 2);
    static final FloatPixels RGBA16 = new FloatPixels(4, 2);
    static final FloatPixels RGB32 = new FloatPixels(3, 4);
    static final FloatPixels RGBA32 = new FloatPixels(4, 4);

    @Override
    public TextureData decode(ByteBuffer file, int start, int width, int height, int alignment) throws IOException {
        PictureDecoder.requireSize(width, height, TexelFormat.RGBA32_FLOAT);
        int row = (width * channels * bytes + alignment - 1) / alignment * alignment;
        ByteBuffer stored = file.slice(start, row * height).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer pixels = PictureDecoder.allocate(width, height, TexelFormat.RGBA32_FLOAT);
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < width * 4; i++) {
                int at = y * row + (i / 4 * channels + i % 4) * bytes;
                pixels.putFloat(
                        i % 4 >= channels ? 1 : light(bytes == 2 ? widen(stored.getShort(at)) : stored.getFloat(at)));
            }
        }
        return TextureData.of(TexelFormat.RGBA32_FLOAT, width, height, pixels.flip());
    }

    /** Widens a half float. Infinity, and what is not a number, come out just above the largest one. */
    static float widen(short half) {
        return Math.copySign(Float.intBitsToFloat((half & 0x7fff) << 13) * 0x1p112f, half);
    }

    /** Makes a value fit to be an amount of light: finite, and not below zero. */
    static float light(float value) {
        return value > 0 ? Math.min(value, Float.MAX_VALUE) : 0;
    }
}
