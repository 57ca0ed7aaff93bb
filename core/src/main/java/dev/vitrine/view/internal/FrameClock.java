package dev.vitrine.view.internal;

import dev.vitrine.render.internal.ViewUniforms;

/** The moment that a view's frame shows, by {@link System#nanoTime} or by a fixed time step. For the render thread. */
final class FrameClock {
    /** Views with a fixed time step all start at this moment, so those that share a world agree on its time. */
    private static final long FIRST_STEP_NANOS = System.nanoTime();

    private long frames;
    private long firstNanos;
    private long nanos;

    /** Moves on to the next frame, by a step or with 0 by the real time, and tells the shaders. */
    void advance(long stepNanos, ViewUniforms uniforms) {
        long now = stepNanos == 0 ? System.nanoTime() : frames > 0 ? nanos + stepNanos : FIRST_STEP_NANOS;
        if (frames == 0) {
            firstNanos = now;
            nanos = now;
        }
        uniforms.setTime((now - firstNanos) / 1e9, Math.max(0, now - nanos) / 1e9, frames++);
        nanos = now;
    }

    /** Moves the frame's moment to the present, after it may have waited for a lock. */
    void catchUp() {
        nanos = System.nanoTime();
    }

    long nanos() {
        return nanos;
    }

    /** Returns the time since the first frame. */
    double seconds() {
        return (nanos - firstNanos) / 1e9;
    }

    boolean isFirstFrame() {
        return frames <= 1;
    }
}
