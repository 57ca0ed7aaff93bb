package dev.vitrine.texture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Uncompressed pixels of up to 32 bits, with a mask for each channel; a channel that is absent has the mask 0. */
record PackedPixels(int bits, int red, int green, int blue, int alpha) implements StoredPixels {
    static final PackedPixels GREY = new PackedPixels(8, 0xff, 0xff, 0xff, 0);
    static final PackedPixels BGRX = new PackedPixels(32, 0xff0000, 0xff00, 0xff, 0);
    static final PackedPixels RGB = new PackedPixels(24, 0xff, 0xff00, 0xff0000, 0);
    static final PackedPixels RGBA = new PackedPixels(32, 0xff, 0xff00, 0xff0000, 0xff000000);
    static final PackedPixels BGRA = new PackedPixels(32, 0xff0000, 0xff00, 0xff, 0xff000000);

    @Override
    public TextureData decode(ByteBuffer file, int start, int width, int height, int alignment) throws IOException {
        if (bits < 8 || bits > 32 || bits % 8 != 0) {
            throw new IOException("its pixels of " + bits + " bits are not supported");
        }
        int bytes = bits / 8;
        int row = (width * bytes + alignment - 1) / alignment * alignment;
        Objects.checkFromIndexSize(start, row * height, file.limit());
        ByteBuffer pixels = PictureDecoder.allocate(width, height, TexelFormat.RGBA8_SRGB);
        if (equals(RGBA)) {
            return TextureData.of(
                    TexelFormat.RGBA8_SRGB,
                    width,
                    height,
                    pixels.put(file.slice(start, row * height)).flip());
        }
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int packed = 0;
                for (int i = 0; i < bytes; i++) {
                    packed |= (file.get(start + y * row + x * bytes + i) & 255) << (8 * i);
                }
                pixels.put(channel(packed, red)).put(channel(packed, green)).put(channel(packed, blue));
                pixels.put(alpha == 0 ? (byte) 255 : channel(packed, alpha));
            }
        }
        return TextureData.of(TexelFormat.RGBA8_SRGB, width, height, pixels.flip());
    }

    private static byte channel(int packed, int mask) {
        long full = Integer.toUnsignedLong(mask);
        return mask == 0 ? 0 : (byte) (((packed & full) * 255 + full / 2) / full);
    }
}
