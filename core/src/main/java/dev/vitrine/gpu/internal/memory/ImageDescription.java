package dev.vitrine.gpu.internal.memory;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.texture.TexelFormat;

/** The format and size of an image. A volume has one layer; anything else has a depth of one. */
public record ImageDescription(
        TexelFormat format, ImageShape shape, int width, int height, int depth, int layers, int mips, int samples) {
    /** Describes an image of one mip level, whose {@code count} is its layers, faces or depth. */
    public static ImageDescription of(
            String name, TexelFormat format, ImageShape shape, int width, int height, int count) {
        boolean fits =
                switch (shape) {
                    case FLAT -> count == 1;
                    case CUBE -> count == 6 && width == height;
                    case ARRAY, VOLUME -> count >= 1;
                };
        if (!fits || width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "Image '" + name + "' cannot be " + width + "x" + height + "x" + count + " as a " + shape
                            + ": sizes are positive, a FLAT image has one layer and a CUBE six square ones.");
        }
        boolean volume = shape == ImageShape.VOLUME;
        return new ImageDescription(format, shape, width, height, volume ? count : 1, volume ? 1 : count, 1, 1);
    }

    public ImageDescription withAllMips() {
        return withMips(mostMips());
    }

    public ImageDescription withMips(int count) {
        return new ImageDescription(format, shape, width, height, depth, layers, Math.min(count, mostMips()), samples);
    }

    public int mostMips() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, Math.max(height, depth)));
    }

    public int width(int mip) {
        return Math.max(1, width >> mip);
    }

    public int height(int mip) {
        return Math.max(1, height >> mip);
    }

    public int depth(int mip) {
        return Math.max(1, depth >> mip);
    }

    /** SwiftShader blends into a cube's seams a trace of what its memory held before, and gives new memory zeros. */
    public boolean needsFreshMemory() {
        return shape == ImageShape.CUBE;
    }

    public ImageRange whole() {
        return new ImageRange(0, mips, 0, layers);
    }

    /** Returns about how many bytes it takes. */
    public long bytes() {
        long top = format.byteSize(width, height) * depth * layers * samples;
        return mips > 1 ? top * 4 / 3 : top;
    }
}
