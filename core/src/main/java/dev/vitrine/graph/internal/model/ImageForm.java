package dev.vitrine.graph.internal.model;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.texture.TexelFormat;

/**
 * An image whose size may depend on the output's.
 *
 * @param count its layers, faces or depth
 * @param mips the most mip levels that it has
 */
public record ImageForm(TexelFormat format, ImageShape shape, Size size, int count, int mips, int samples) {
    /** In pixels, or as factors of the output's size. */
    public record Size(double x, double y, boolean relative) {}

    public static ImageForm likeOutput(TexelFormat format) {
        return new ImageForm(format, ImageShape.FLAT, new Size(1, 1, true), 1, 1, 1);
    }

    public ImageDescription at(String name, int outputWidth, int outputHeight) {
        ImageDescription top = ImageDescription.of(
                name, format, shape, pixels(size.x(), outputWidth), pixels(size.y(), outputHeight), count);
        return new ImageDescription(
                format,
                shape,
                top.width(),
                top.height(),
                top.depth(),
                top.layers(),
                Math.min(mips, top.mostMips()),
                samples);
    }

    private int pixels(double side, int output) {
        return size.relative() ? Math.max(1, (int) Math.ceil(side * output - 1e-6)) : (int) side;
    }
}
