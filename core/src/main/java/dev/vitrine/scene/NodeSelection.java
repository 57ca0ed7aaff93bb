package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.scene.internal.WorldLock;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The selected nodes of one world. Every view of the world outlines them, with all below them. A node that leaves the
 * world leaves the selection, and is no longer hidden or isolated by it. Any thread may call; a view's selection listeners hear of changes.
 */
public final class NodeSelection {
    final List<Runnable> watchers = new CopyOnWriteArrayList<>();

    private final World world;
    private final WorldLock lock;

    @GuardedBy("lock")
    private final Set<SceneNode> selected = new LinkedHashSet<>();

    @GuardedBy("lock")
    private final Set<SceneNode> hidden = new HashSet<>();

    @GuardedBy("lock")
    private final Set<SceneNode> isolated = new HashSet<>();

    NodeSelection(World world) {
        this.world = world;
        lock = world.lock;
    }

    /** Returns a copy, in the order in which they were selected. */
    public List<SceneNode> nodes() {
        lock.lock();
        try {
            return List.copyOf(selected);
        } finally {
            lock.unlock();
        }
    }

    /** Returns whether this very node is selected, whatever those above it are. */
    public boolean contains(SceneNode node) {
        lock.lock();
        try {
            return selected.contains(node);
        } finally {
            lock.unlock();
        }
    }

    /**
     * Selects these nodes alone. They must be in this world.
     *
     * @throws IllegalArgumentException if one is not; the selection then stays as it is
     */
    public void set(Collection<SceneNode> nodes) {
        var wanted = new LinkedHashSet<>(nodes);
        lock.lock();
        try {
            wanted.forEach(this::requireInWorld);
            for (SceneNode old : List.copyOf(selected)) {
                if (!wanted.contains(old)) {
                    remove(old);
                }
            }
            wanted.forEach(this::add);
        } finally {
            lock.unlock();
        }
    }

    /**
     * Selects one more node of this world.
     *
     * @throws IllegalArgumentException if it is not in this world
     */
    public void add(SceneNode node) {
        lock.lock();
        try {
            requireInWorld(node);
            if (selected.add(node)) {
                mark(node, true);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Takes a node out of the selection, if it is in it. */
    public void remove(SceneNode node) {
        lock.lock();
        try {
            if (selected.remove(node)) {
                mark(node, false);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Selects none. What is hidden or isolated stays so. */
    public void clear() {
        set(List.of());
    }

    /** Returns the box around the selected nodes. It visits their vertices. */
    public Bounds3 bounds() {
        return SubtreeBounds.of(nodes(), new BoundsSum());
    }

    /** Makes the selected nodes invisible until {@link #showAll}, and selects none. */
    public void hide() {
        lock.lock();
        try {
            hide(selected);
            clear();
        } finally {
            lock.unlock();
        }
    }

    void hide(Collection<SceneNode> nodes) {
        lock.lock();
        try {
            for (SceneNode node : nodes) {
                if (node.world == world && node.visible) {
                    hidden.add(node.setVisible(false));
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /**
     * Shows only the nodes that are selected now, with all below them, until {@link #showAll}. Lights stay on, and no
     * node's own visibility changes. With nothing selected, it ends the isolation.
     */
    public void isolate() {
        lock.lock();
        try {
            isolateOnly(selected);
        } finally {
            lock.unlock();
        }
    }

    /** Returns whether only the nodes of an {@link #isolate} show. */
    public boolean isIsolating() {
        lock.lock();
        try {
            return !isolated.isEmpty();
        } finally {
            lock.unlock();
        }
    }

    /** Returns the nodes of the present {@link #isolate}, in no order; none if there is none. */
    public List<SceneNode> isolated() {
        lock.lock();
        try {
            return List.copyOf(isolated);
        } finally {
            lock.unlock();
        }
    }

    /** Returns whether an {@link #isolate} keeps a node of this world from showing: neither it nor one above it was isolated. */
    public boolean isIsolatedAway(SceneNode node) {
        requireNonNull(node);
        lock.lock();
        try {
            if (isolated.isEmpty() || node.world != world) {
                return false;
            }
            SceneNode at = node;
            while (at != null && !at.isolated) {
                at = at.parent;
            }
            return at == null;
        } finally {
            lock.unlock();
        }
    }

    /** Undoes {@link #hide} and {@link #isolate}. */
    public void showAll() {
        lock.lock();
        try {
            hidden.forEach(node -> node.setVisible(true));
            hidden.clear();
            isolateOnly(Set.of());
        } finally {
            lock.unlock();
        }
    }

    /** Takes note that a node is leaving the world. */
    @SuppressWarnings("GuardedBy") // The node holds the lock, through NodeLocks.
    void left(SceneNode node) {
        if (node.selected) {
            remove(node);
        }
        if (hidden.remove(node)) {
            node.visible = true;
        }
        if (node.isolated) {
            node.isolated = false;
            isolated.remove(node);
            if (isolated.isEmpty()) {
                world.publisher().changed(world.root());
            }
            watchers.forEach(Runnable::run);
        }
    }

    @GuardedBy("lock")
    private void isolateOnly(Set<SceneNode> nodes) {
        if (!isolated.equals(nodes)) {
            isolated.forEach(node -> node.isolated = false);
            isolated.clear();
            isolated.addAll(nodes);
            isolated.forEach(node -> node.isolated = true);
            world.publisher().changed(world.root());
        }
        watchers.forEach(Runnable::run);
    }

    private void mark(SceneNode node, boolean on) {
        node.selected = on;
        world.publisher().changed(node);
        watchers.forEach(Runnable::run);
    }

    private void requireInWorld(SceneNode node) {
        if (node.world != world) {
            throw new IllegalArgumentException("Node '" + node.name() + "' is not in this world; add it first.");
        }
    }
}
