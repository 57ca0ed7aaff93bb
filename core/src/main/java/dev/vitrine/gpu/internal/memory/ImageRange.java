package dev.vitrine.gpu.internal.memory;

/** Some mip levels of some layers of an image. */
public record ImageRange(int mip, int mips, int layer, int layers) {
    /** The only part of a buffer, or of a plain image. */
    public static final ImageRange FIRST = new ImageRange(0, 1, 0, 1);

    public ImageRange level(int level) {
        return new ImageRange(level, 1, layer, layers);
    }

    public boolean overlaps(ImageRange other) {
        return mip < other.mip + other.mips
                && other.mip < mip + mips
                && layer < other.layer + other.layers
                && other.layer < layer + layers;
    }
}
