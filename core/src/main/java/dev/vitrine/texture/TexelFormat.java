package dev.vitrine.texture;

/** How one pixel is stored. Channels lie in memory in the order of the name, little-endian. */
public enum TexelFormat {
    /** One byte, which shaders see from 0 to 1. */
    R8(1),
    /** Two such bytes. */
    RG8(2),
    /** Four such bytes: numbers, such as normals, and not colours. */
    RGBA8(4),
    /** Shaders read and write linear values; memory holds the colour channels sRGB-encoded. */
    RGBA8_SRGB(4),
    /** As {@link #RGBA8}, with blue first. */
    BGRA8(4),
    /** Ten bits for each colour, red lowest, and two for alpha. */
    RGB10_A2(4),
    /** One half float. */
    R16_FLOAT(2),
    /** Two half floats. */
    RG16_FLOAT(4),
    /** Four half floats: the usual choice for light. */
    RGBA16_FLOAT(8),
    /** One float. */
    R32_FLOAT(4),
    /** Two floats. */
    RG32_FLOAT(8),
    /** Four floats, as HDR pictures are decoded. */
    RGBA32_FLOAT(16),
    /** Unsigned floats of 11, 11 and 10 bits. */
    RG11_B10_FLOAT(4),
    /** One unsigned whole number. */
    R32_UINT(4),
    /** Two unsigned whole numbers. */
    RG32_UINT(8),
    /** Four unsigned whole numbers. */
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

    /** Returns whether this is {@link #DEPTH} or {@link #DEPTH_STENCIL}. */
    public boolean isDepth() {
        return this == DEPTH || this == DEPTH_STENCIL;
    }

    /** Returns whether shaders see whole numbers, which can be neither filtered nor blended. */
    public boolean isInteger() {
        return this == R32_UINT || this == RG32_UINT || this == RGBA32_UINT;
    }
}
