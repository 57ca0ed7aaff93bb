package dev.vitrine.texture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The formats that store 4×4 pixels in a block, as DDS and KTX files hold them. See {@link TextureData#ofBlocks}. */
public enum BlockCompression {
    /** Colour, and an alpha that is on or off; also called DXT1. */
    BC1(8),
    /** Colour, and four bits of alpha; also called DXT3. */
    BC2(16),
    /** Colour, and smooth alpha; also called DXT5. */
    BC3(16),
    /** One channel, which shows as grey. */
    BC4(8),
    /** Two channels: X and Y of a normal, whose Z is worked out. */
    BC5(16),
    /** Unsigned floats, which unpack to {@code RGBA32_FLOAT}; all others give {@code RGBA8_SRGB}. */
    BC6H(16),
    /** Colour and alpha of high quality. */
    BC7(16);

    private static final int OPAQUE = 0xff000000;

    private final int blockBytes;

    BlockCompression(int blockBytes) {
        this.blockBytes = blockBytes;
    }

    /** Returns the bytes that a picture of this size takes. */
    public long byteSize(int width, int height) {
        return (width + 3L) / 4 * ((height + 3L) / 4) * blockBytes;
    }

    TexelFormat unpacked() {
        return this == BC6H ? TexelFormat.RGBA32_FLOAT : TexelFormat.RGBA8_SRGB;
    }

    /** Copies up to {@code count} mip levels out of a file; {@code starts} gives each one's place from its number. */
    TextureData read(ByteBuffer file, int width, int height, int count, IntUnaryOperator starts) throws IOException {
        PictureDecoder.requireSize(width, height, unpacked());
        var levels = new ArrayList<ByteBuffer>();
        for (int level = 0; level < Math.max(1, Math.min(count, TextureData.mostLevels(width, height))); level++) {
            int size = (int) byteSize(Math.max(1, width >> level), Math.max(1, height >> level));
            int start = starts.applyAsInt(level);
            if (level > 0 && (long) start + size > file.limit()) {
                break;
            }
            ByteBuffer stored = file.slice(start, size);
            levels.add(ByteBuffer.allocate(size).put(stored).flip());
        }
        return TextureData.ofBlocks(this, width, height, levels);
    }

    /** As {@link #read}, for levels that follow each other from {@code start} with {@code gap} bytes between. */
    TextureData readInOrder(ByteBuffer file, int start, int gap, int width, int height, int count) throws IOException {
        return read(
                file,
                width,
                height,
                count,
                level -> start
                        + IntStream.range(0, level)
                                .map(i -> gap + (int) byteSize(Math.max(1, width >> i), Math.max(1, height >> i)))
                                .sum());
    }

    /** Unpacks little-endian blocks. */
    ByteBuffer decode(ByteBuffer file, int width, int height) {
        TexelFormat format = unpacked();
        ByteBuffer pixels = PictureDecoder.allocate(width, height, format);
        int[] block = new int[16];
        long[] halves = new long[16];
        int[] palette = new int[8];
        int at = 0;
        for (int top = 0; top < height; top += 4) {
            for (int left = 0; left < width; left += 4, at += blockBytes) {
                unpack(file.getLong(at), file.getLong(at + blockBytes - 8), palette, block, halves);
                for (int i = 0; i < 16; i++) {
                    int x = left + (i & 3);
                    int y = top + (i >> 2);
                    if (x >= width || y >= height) {
                        continue;
                    }
                    if (this == BC6H) {
                        putFloats(halves[i], pixels, (y * width + x) * 16);
                    } else {
                        pixels.putInt((y * width + x) * 4, block[i]);
                    }
                }
            }
        }
        return pixels;
    }

    private static void putFloats(long halves, ByteBuffer pixels, int at) {
        for (int i = 0; i < 4; i++) {
            pixels.putFloat(at + i * 4, FloatPixels.widen((short) (halves >>> (16 * i))));
        }
    }

    /** Fills {@code block} with {@code 0xAABBGGRR}, or for BC6H {@code halves}. */
    private void unpack(long first, long last, int[] palette, int[] block, long[] halves) {
        switch (this) {
            case BC1 -> colors(last, palette, block);
            case BC2 -> {
                colors(last, palette, block);
                Arrays.setAll(block, i -> (block[i] & ~OPAQUE) | (((int) (first >>> (4 * i)) & 15) * 17) << 24);
            }
            case BC3 -> {
                colors(last, palette, block);
                channel(first, 24, palette, block);
            }
            case BC4 -> {
                channel(first, 0, palette, block);
                Arrays.setAll(block, i -> OPAQUE | (block[i] & 255) * 0x010101);
            }
            case BC5 -> {
                channel(first, 0, palette, block);
                channel(last, 8, palette, block);
                Arrays.setAll(block, i -> withNormalZ(block[i] & 0xffff));
            }
            case BC6H -> Bc6Mode.unpack(first, last, halves);
            case BC7 -> Bc7Mode.unpack(first, last, block);
        }
    }

    private void colors(long bits, int[] palette, int[] block) {
        int first = (int) bits & 0xffff;
        int second = (int) bits >>> 16;
        palette[0] = expand(first);
        palette[1] = expand(second);
        boolean fourColors = first > second || this != BC1;
        palette[2] = mix(palette[0], fourColors ? 2 : 1, palette[1]);
        palette[3] = fourColors ? mix(palette[1], 2, palette[0]) : 0;
        for (int i = 0; i < 16; i++) {
            block[i] = palette[(int) (bits >>> (32 + 2 * i)) & 3];
        }
    }

    private static void channel(long bits, int shift, int[] palette, int[] block) {
        palette[0] = (int) bits & 255;
        palette[1] = ((int) bits >> 8) & 255;
        palette[6] = 0;
        palette[7] = 255;
        int steps = palette[0] > palette[1] ? 7 : 5;
        for (int i = 1; i < steps; i++) {
            palette[i + 1] = (palette[0] * (steps - i) + palette[1] * i + steps / 2) / steps;
        }
        for (int i = 0; i < 16; i++) {
            block[i] = (block[i] & ~(255 << shift)) | palette[(int) (bits >>> (16 + 3 * i)) & 7] << shift;
        }
    }

    private static int expand(int rgb565) {
        int red = ((rgb565 >> 11) * 255 + 15) / 31;
        int green = (((rgb565 >> 5) & 63) * 255 + 31) / 63;
        int blue = ((rgb565 & 31) * 255 + 15) / 31;
        return OPAQUE | blue << 16 | green << 8 | red;
    }

    private static int mix(int color, int weight, int other) {
        int mixed = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= ((((color >> shift) & 255) * weight + ((other >> shift) & 255) + 1) / (weight + 1)) << shift;
        }
        return mixed;
    }

    private static int withNormalZ(int xy) {
        double x = (xy & 255) / 127.5 - 1;
        double y = (xy >> 8) / 127.5 - 1;
        return OPAQUE | (int) Math.round((Math.sqrt(Math.max(0, 1 - x * x - y * y)) + 1) * 127.5) << 16 | xy;
    }
}
