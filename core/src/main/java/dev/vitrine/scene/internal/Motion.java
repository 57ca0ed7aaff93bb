package dev.vitrine.scene.internal;

import org.joml.Matrix4d;

/** A node's way from where the last fixed-rate step but one left it to where it is. Guarded by its world's lock. */
public final class Motion {
    public final Matrix4d from = new Matrix4d();

    /** When the step was published, on the frames' clock. */
    public long start;

    /** How long the way takes; 0 if the last change was no step, and so shows at once. */
    public long nanos;

    /** Whether the journal's reader is following it. */
    public boolean followed;

    /** Returns how much of the way is done, from 0 to 1. */
    public double progress(long now) {
        return nanos == 0 ? 1 : Math.max(0, Math.min(1, (double) (now - start) / nanos));
    }
}
