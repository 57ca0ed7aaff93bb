package dev.vitrine.graph.internal.model;

import dev.vitrine.graph.GraphBuffer;
import java.util.concurrent.atomic.AtomicLong;

/** Something that chooses on the device which of its triangles a camera sees, so that a profile can count the others. */
public final class Culler {
    /** All that it chooses from, in full detail. */
    public final AtomicLong triangles = new AtomicLong();

    /** A buffer of the indirect commands that it has kept, in its only or early round, or in its late one. */
    public record Kept(Culler culler, boolean late) {}

    /** Marks a buffer as one that it fills. */
    public void fills(GraphBuffer commands, boolean late) {
        Handle.ACCESSOR.open(commands).resource().kept = new Kept(this, late);
    }

    /** Marks a buffer as one that has nothing to do with what the camera sees. */
    public static void disown(GraphBuffer commands) {
        Handle.ACCESSOR.open(commands).resource().kept = null;
    }
}
