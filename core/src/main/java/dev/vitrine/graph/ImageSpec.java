package dev.vitrine.graph;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.graph.internal.model.ImageForm;
import dev.vitrine.texture.TexelFormat;

/** The format and size of a graph's image. Immutable: each method returns a changed copy. */
public final class ImageSpec {
    final ImageForm form;

    private ImageSpec(ImageForm form) {
        this.form = form;
    }

    /** Describes a 2D image of the output's size, with one layer, mip level and sample. */
    public static ImageSpec of(TexelFormat format) {
        return new ImageSpec(ImageForm.likeOutput(format));
    }

    /**
     * Sizes it relative to the output, rounding up.
     *
     * @param x the factor for the width
     * @param y the factor for the height
     * @throws IllegalArgumentException unless both are above 0, and their sum is below 1,000
     */
    public ImageSpec scaled(double x, double y) {
        require(x > 0 && y > 0 && x + y < 1e3, "a scale of " + x + " by " + y);
        return with(new ImageForm.Size(x, y, true), form.shape(), form.count(), form.mips(), form.samples());
    }

    /**
     * Sizes it in pixels.
     *
     * @throws IllegalArgumentException if a side is below 1
     */
    public ImageSpec sized(int width, int height) {
        require(width > 0 && height > 0, "a size of " + width + "x" + height);
        return with(new ImageForm.Size(width, height, false), form.shape(), form.count(), form.mips(), form.samples());
    }

    /**
     * Makes it an array.
     *
     * @throws IllegalArgumentException if the count is below 1
     */
    public ImageSpec layers(int count) {
        require(count > 0, count + " layers");
        return with(form.size(), ImageShape.ARRAY, count, form.mips(), form.samples());
    }

    /**
     * Makes it a cube with square faces of this many pixels a side.
     *
     * @throws IllegalArgumentException if a side is below 1
     */
    public ImageSpec cube(int side) {
        return with(sized(side, side).form.size(), ImageShape.CUBE, 6, form.mips(), form.samples());
    }

    /**
     * Makes it a 3D image.
     *
     * @throws IllegalArgumentException if a side is below 1
     */
    public ImageSpec volume(int width, int height, int depth) {
        require(depth > 0, "a depth of " + depth);
        return with(sized(width, height).form.size(), ImageShape.VOLUME, depth, form.mips(), form.samples());
    }

    /**
     * Gives it this many mip levels, or fewer if it is too small for them.
     *
     * @throws IllegalArgumentException if the count is below 1
     */
    public ImageSpec mips(int count) {
        require(count > 0, count + " mip levels");
        return with(form.size(), form.shape(), form.count(), count, form.samples());
    }

    /** Gives it mip levels down to one pixel. */
    public ImageSpec allMips() {
        return mips(Integer.MAX_VALUE);
    }

    /**
     * Multisamples it. See {@link dev.vitrine.gpu.Gpu#nearestSampleCount}.
     *
     * @throws IllegalArgumentException unless the count is a power of two
     */
    public ImageSpec samples(int count) {
        require(count > 0 && Integer.bitCount(count) == 1, count + " samples (use a power of two)");
        return with(form.size(), form.shape(), form.count(), form.mips(), count);
    }

    private ImageSpec with(ImageForm.Size size, ImageShape shape, int count, int mips, int samples) {
        return new ImageSpec(new ImageForm(form.format(), shape, size, count, mips, samples));
    }

    private static void require(boolean fine, String what) {
        if (!fine) {
            throw new IllegalArgumentException("An image cannot have " + what + ".");
        }
    }
}
