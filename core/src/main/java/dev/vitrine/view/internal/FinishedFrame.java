package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.ViewListener;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A frame that the device has finished. It is used again for the next, and its pixels are good only until then. */
public final class FinishedFrame {
    private final FrameFigures figures = new FrameFigures();
    private @Nullable ByteBuffer pixels;

    private List<PinPlace> pins = List.of();

    FinishedFrame() {}

    public int width() {
        return figures.width();
    }

    public int height() {
        return figures.height();
    }

    /** Tells a viewport where this frame shows what is pinned. */
    public void placePins(ViewListener viewport) {
        if (!pins.isEmpty()) {
            viewport.placePins(pins);
        }
    }

    void setPins(List<PinPlace> places) {
        pins = places;
    }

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

    /** Copies what lies within a margin into rows of a larger picture, as ARGB with straight alpha. */
    void copyStraight(int margin, int width, int height, int[] argb, int first, int stride) {
        IntBuffer source = requireNonNull(pixels)
                .duplicate()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        for (int row = 0; row < height; row++) {
            int start = first + row * stride;
            source.get((row + margin) * figures.width() + margin, argb, start, width);
            for (int i = start; i < start + width; i++) {
                int alpha = argb[i] >>> 24;
                if (alpha < 255) {
                    argb[i] = alpha << 24
                            | straight(argb[i] >> 16, alpha) << 16
                            | straight(argb[i] >> 8, alpha) << 8
                            | straight(argb[i], alpha);
                }
            }
        }
    }

    private static int straight(int channel, int alpha) {
        return alpha == 0 ? 0 : Math.min(255, ((channel & 255) * 255 + alpha / 2) / alpha);
    }
}
