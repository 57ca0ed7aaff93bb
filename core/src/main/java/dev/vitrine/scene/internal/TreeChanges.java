package dev.vitrine.scene.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the changes to a world that a list of its nodes would show. Moving a node is none. */
public final class TreeChanges {
    /** They are called under the world's lock, and so must only signal. */
    public final List<Runnable> watchers = new CopyOnWriteArrayList<>();

    private final AtomicLong shape = new AtomicLong();
    private final AtomicLong visibility = new AtomicLong();

    /** Notes that a node has come, gone or got another parent, id or properties. */
    public void reshaped() {
        shape.incrementAndGet();
        watchers.forEach(Runnable::run);
    }

    public void visibilityChanged() {
        visibility.incrementAndGet();
        watchers.forEach(Runnable::run);
    }

    public long shapeRevision() {
        return shape.get();
    }

    public long visibilityRevision() {
        return visibility.get();
    }
}
