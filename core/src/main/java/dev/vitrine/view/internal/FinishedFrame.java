package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.TextureData;
import dev.vitrine.view.FrameStatistics;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A frame that the device has finished. It is used again for the next, and its pixels are good only until then. */
public final class FinishedFrame {
    private final FrameFigures figures = new FrameFigures();
    private @Nullable ByteBuffer pixels;

    FinishedFrame() {}

    FrameFigures figures() {
        return figures;
    }

    /** Returns premultiplied BGRA, or {@code null} if the frame went to a window. */
    public @Nullable ByteBuffer pixels() {
        return pixels;
    }

    void setPixels(@Nullable ByteBuffer newPixels) {
        pixels = newPixels;
    }

    public FrameStatistics statistics() {
        return figures.copy();
    }

    public TextureData toPicture() {
        int[] argb = new int[figures.width() * figures.height()];
        requireNonNull(pixels)
                .duplicate()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer()
                .get(argb);
        for (int i = 0; i < argb.length; i++) {
            int alpha = argb[i] >>> 24;
            if (alpha < 255) {
                argb[i] = alpha << 24
                        | straight(argb[i] >> 16, alpha) << 16
                        | straight(argb[i] >> 8, alpha) << 8
                        | straight(argb[i], alpha);
            }
        }
        return TextureData.ofArgb(figures.width(), figures.height(), argb);
    }

    private static int straight(int channel, int alpha) {
        return alpha == 0 ? 0 : Math.min(255, ((channel & 255) * 255 + alpha / 2) / alpha);
    }
}
