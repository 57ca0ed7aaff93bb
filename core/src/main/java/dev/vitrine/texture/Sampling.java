package dev.vitrine.texture;

/**
 * How a shader reads between and beyond the pixels of an image.
 *
 * @param magnify the filter where a pixel of the image is larger than one on screen
 * @param minify the filter where it is smaller
 * @param mips the filter between mip levels; linear here and in {@code minify} is anisotropic where the device can
 * @param wrapU what lies left and right of the image
 * @param wrapV what lies above and below it, and in front of and behind a 3D image
 */
public record Sampling(Filter magnify, Filter minify, Mips mips, Wrap wrapU, Wrap wrapV) {
    /** Smooth and tiling: what a model's textures want. */
    public static final Sampling REPEAT =
            new Sampling(Filter.LINEAR, Filter.LINEAR, Mips.LINEAR, Wrap.REPEAT, Wrap.REPEAT);

    /** Smooth, with the edge pixels continued: what the result of a pass wants. */
    public static final Sampling CLAMP =
            new Sampling(Filter.LINEAR, Filter.LINEAR, Mips.LINEAR, Wrap.CLAMP, Wrap.CLAMP);

    /** Unfiltered, with the edge pixels continued: what depth and whole numbers want. */
    public static final Sampling NEAREST =
            new Sampling(Filter.NEAREST, Filter.NEAREST, Mips.NEAREST, Wrap.CLAMP, Wrap.CLAMP);

    /** Whether neighbouring pixels are mixed. */
    public enum Filter {
        /** Takes the nearest pixel. */
        NEAREST,
        /** Mixes the pixels around the place. */
        LINEAR
    }

    /** Whether smaller mip levels are read, and whether neighbouring levels are mixed. */
    public enum Mips {
        /** Reads the largest level alone. */
        NONE,
        /** Reads the level that fits best. */
        NEAREST,
        /** Mixes the two levels that fit best. */
        LINEAR
    }

    /** What coordinates outside 0 to 1 read. */
    public enum Wrap {
        /** The image again. */
        REPEAT,
        /** The image again, mirrored every other time. */
        MIRROR,
        /** The pixel at the edge. */
        CLAMP
    }
}
