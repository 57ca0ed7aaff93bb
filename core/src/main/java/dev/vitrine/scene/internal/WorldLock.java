package dev.vitrine.scene.internal;

import java.util.concurrent.locks.ReentrantLock;

/**
 * Guards one world: its nodes, its selection, the clips that play in it, and what it has published. It is never held
 * across a user's callback, a file or the GPU.
 *
 * <p>Nodes move between worlds, so the locks have no order. Instead, a thread that holds one waits for no other but
 * {@link #DETACHED}, and a thread that holds that waits for none.
 */
public final class WorldLock extends ReentrantLock implements AutoCloseable {
    /** Guards all nodes that are in no world. */
    public static final WorldLock DETACHED = new WorldLock();

    private static final long serialVersionUID = 1;

    /** Unlocks it. */
    @Override
    public void close() {
        unlock();
    }
}
