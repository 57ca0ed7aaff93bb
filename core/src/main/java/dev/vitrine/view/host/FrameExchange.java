package dev.vitrine.view.host;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands pictures from the render thread to the UI thread, and neither waits for the other. A picture is never written
 * between {@link #take} and {@link #recycle}. Three go round as a rule: one shown, one waiting and one being filled.
 *
 * @param <I> the toolkit's image
 */
public final class FrameExchange<I> {
    private final PixelFrame.Wrapper<I> wrapper;
    private final int longestSide;
    private final ArrayDeque<PixelFrame<I>> spare = new ArrayDeque<>();
    private @Nullable PixelFrame<I> waiting;
    private List<PinPlace> pins = List.of();
    private boolean closed;

    public FrameExchange(PixelFrame.Wrapper<I> wrapper) {
        this(wrapper, Integer.MAX_VALUE);
    }

    /** Makes one whose pictures are split into images of no more than so many pixels a side. */
    public FrameExchange(PixelFrame.Wrapper<I> wrapper, int longestSide) {
        this.wrapper = wrapper;
        this.longestSide = longestSide;
    }

    /** Takes the places that go with the next picture, so that what is pinned never runs ahead of it. */
    public synchronized void placePins(List<PinPlace> places) {
        pins = places;
    }

    /** Copies a picture in place of any that is waiting. Returns true if none was, so the UI thread must be told. */
    public boolean offer(ByteBuffer bgra, int width, int height) {
        PixelFrame<I> frame = spare();
        if (frame == null || !frame.suits(width, height)) {
            frame = new PixelFrame<>(width, height, longestSide, wrapper);
        }
        frame.fill(bgra, width, height);
        synchronized (this) {
            frame.setPins(pins);
            pins = List.of();
            PixelFrame<I> skipped = waiting;
            waiting = closed ? null : frame;
            recycle(skipped);
            return skipped == null && !closed;
        }
    }

    private synchronized @Nullable PixelFrame<I> spare() {
        return spare.pollFirst();
    }

    /** Returns the newest picture, or {@code null} if there has been none since the last call. */
    public synchronized @Nullable PixelFrame<I> take() {
        PixelFrame<I> frame = waiting;
        waiting = null;
        return frame;
    }

    /** Gives back a picture that the toolkit will not read again. */
    public synchronized void recycle(@Nullable PixelFrame<I> frame) {
        if (frame != null && !closed) {
            spare.addFirst(frame);
        }
    }

    /** Lets go of its pictures, and keeps no more. */
    public synchronized void close() {
        closed = true;
        waiting = null;
        spare.clear();
    }
}
