package dev.vitrine.texture;

/** How one pixel is stored. Channels lie in memory in the order of the name, little-endian. */
public enum TexelFormat {
    R8(1),
    RG8(2),
    RGBA8(4),
    /** Shaders read and write linear values; memory holds the colour channels sRGB-encoded. */
    RGBA8_SRGB(4),
    BGRA8(4),
    /** Ten bits for each colour, red lowest, and two for alpha. */
    RGB10_A2(4),
    R16_FLOAT(2),
    RG16_FLOAT(4),
    RGBA16_FLOAT(8),
    R32_FLOAT(4),
    RG32_FLOAT(8),
    RGBA32_FLOAT(16),
    /** Unsigned floats of 11, 11 and 10 bits. */
    RG11_B10_FLOAT(4),
    R32_UINT(4),
    RG32_UINT(8),
    RGBA32_UINT(16),
    /** The most precise depth that the device has: 32-bit floats on every desktop GPU. */
    DEPTH(4),
    /** The most precise depth that the device has together with an 8-bit stencil. */
    DEPTH_STENCIL(8);

    private final int bytes;

    TexelFormat(int bytes) {
        this.bytes = bytes;
    }

    /** Returns the bytes that an image of this size takes with no padding (for depth formats, at most). */
    public long byteSize(int width, int height) {
        return (long) width * height * bytes;
    }

    public boolean isDepth() {
        return this == DEPTH || this == DEPTH_STENCIL;
    }

    /** Returns whether shaders see whole numbers, which can be neither filtered nor blended. */
    public boolean isInteger() {
        return this == R32_UINT || this == RG32_UINT || this == RGBA32_UINT;
    }
}
