package dev.vitrine.scene;

import dev.vitrine.scene.internal.WorldLock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The locks of several nodes, which may be in different worlds, taken together. See {@link WorldLock} for the rule. */
final class NodeLocks implements AutoCloseable {
    private final List<WorldLock> held = new ArrayList<>(2);

    private NodeLocks() {}

    static NodeLocks of(SceneNode first, SceneNode second) {
        return take(first, locks -> locks.tryAdd(second));
    }

    /** Locks a node, and what will guard it once it has left its world. */
    static NodeLocks forDetaching(SceneNode node) {
        return take(node, locks -> locks.tryAdd(WorldLock.DETACHED));
    }

    /** Locks a node, and then the others, which are listed while it is locked. */
    static NodeLocks of(SceneNode first, Supplier<? extends Collection<SceneNode>> others) {
        return take(first, locks -> locks.tryAddAll(others.get()));
    }

    /** Whenever a lock is busy, it lets go of all, waits for that one, and tries again. */
    private static NodeLocks take(SceneNode first, Function<NodeLocks, @Nullable WorldLock> tryOthers) {
        var locks = new NodeLocks();
        WorldLock awaited = first.guard();
        while (awaited != null) {
            locks.restartWith(awaited);
            awaited = locks.tryAdd(first);
            if (awaited == null) {
                awaited = tryOthers.apply(locks);
            }
        }
        return locks;
    }

    /** Locks nodes for a thread that holds a world's lock. Returns {@code null} if another world's is busy. */
    static @Nullable NodeLocks ifFree(Collection<SceneNode> nodes) {
        var locks = new NodeLocks();
        WorldLock awaited = locks.tryAddAll(nodes);
        if (awaited != null && awaited.equals(WorldLock.DETACHED)) {
            locks.restartWith(awaited);
            awaited = locks.tryAddAll(nodes);
        }
        if (awaited != null) {
            locks.close();
            return null;
        }
        return locks;
    }

    private void restartWith(WorldLock awaited) {
        close();
        awaited.lock();
        held.add(awaited);
    }

    // Each of these returns the lock that it could not have, or null.

    private @Nullable WorldLock tryAddAll(Collection<SceneNode> nodes) {
        for (SceneNode node : nodes) {
            WorldLock busy = tryAdd(node);
            if (busy != null) {
                return busy;
            }
        }
        return null;
    }

    private @Nullable WorldLock tryAdd(SceneNode node) {
        // The node may move until its lock is held.
        for (WorldLock lock = node.guard(); !held.contains(lock); lock = node.guard()) {
            if (tryAdd(lock) != null) {
                return lock;
            }
        }
        return null;
    }

    private @Nullable WorldLock tryAdd(WorldLock lock) {
        if (!lock.tryLock()) {
            return lock;
        }
        held.add(lock);
        return null;
    }

    @Override
    public void close() {
        held.forEach(WorldLock::unlock);
        held.clear();
    }
}
