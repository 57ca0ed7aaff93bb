package dev.vitrine.draw.internal.tree;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.internal.Accessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The inside of a {@link DrawNode}: changed under its own monitor, and read through immutable snapshots. */
public final class NodeState {
    public static final Accessor<DrawNode, NodeState> ACCESSOR = new Accessor<>();

    /** Counts changes to all nodes, so that a frame after none looks at no tree. */
    public static final AtomicLong CHANGES = new AtomicLong();

    @GuardedBy("this")
    private final Map<Slot, Object> values = new LinkedHashMap<>();

    @GuardedBy("this")
    private final List<NodeState> children = new ArrayList<>();

    @GuardedBy("this")
    private @Nullable Action action;

    @GuardedBy("this")
    private boolean enabled = true;

    @GuardedBy("this")
    private boolean cached;

    @GuardedBy("this")
    private @Nullable Settings settings;

    @GuardedBy("this")
    private @Nullable Snapshot snapshot;

    public record Snapshot(
            Settings settings, @Nullable Action action, List<NodeState> children, boolean enabled, boolean cached) {}

    public NodeState(@Nullable Action action) {
        this.action = action;
    }

    public synchronized void set(Slot slot, Object value) {
        if (!value.equals(values.put(slot, value))) {
            settings = null;
            changed();
        }
    }

    /** Changes the action, if it is of a kind that has {@code what}. */
    public synchronized void act(String what, Predicate<Action.Kind> has, UnaryOperator<Action> change) {
        if (action == null || !has.test(action.kind())) {
            throw new IllegalStateException(
                    "A " + (action == null ? "GROUP" : action.kind()) + " node has no " + what + ".");
        }
        Action next = change.apply(action);
        if (!next.equals(action)) {
            action = next;
            changed();
        }
    }

    public synchronized void add(NodeState child) {
        children.add(child);
        changed();
    }

    public synchronized void remove(NodeState child) {
        if (children.remove(child)) {
            changed();
        }
    }

    public synchronized void setChildren(List<NodeState> all) {
        if (!children.equals(all)) {
            children.clear();
            children.addAll(all);
            changed();
        }
    }

    public synchronized void setEnabled(boolean on) {
        if (enabled != on) {
            enabled = on;
            changed();
        }
    }

    public synchronized void setCached() {
        cached = true;
        changed();
    }

    @GuardedBy("this")
    private void changed() {
        snapshot = null;
        CHANGES.incrementAndGet();
    }

    public synchronized Snapshot snapshot() {
        if (snapshot == null) {
            if (settings == null) {
                settings = new Settings(values);
            }
            snapshot = new Snapshot(settings, action, List.copyOf(children), enabled, cached);
        }
        return snapshot;
    }
}
