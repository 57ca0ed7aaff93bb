package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.NodeState;
import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.graph.GraphException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A tree at one moment, as runs of calls. A cached subtree, and each raw node, is a run of its own. */
final class FlatTree {
    private static final int DEEPEST = 256;

    private final String pass;
    private final Set<GpuFeature> features;
    private final List<NodeState> nodes = new ArrayList<>();
    private final List<NodeState.Snapshot> snapshots = new ArrayList<>();
    private final List<List<Call>> runs = new ArrayList<>();
    private List<Call> open = new ArrayList<>();
    private long changes = NodeState.CHANGES.get();

    FlatTree(NodeState root, String pass, Set<GpuFeature> features) {
        this.features = features;
        this.pass = pass;
        visit(root, null, 0);
        cut();
    }

    private void visit(NodeState node, @Nullable Scope outer, int depth) {
        if (depth > DEEPEST) {
            throw new GraphException(
                    "In pass '" + pass + "', a draw node is below itself, or over " + DEEPEST + " deep.");
        }
        NodeState.Snapshot snapshot = node.snapshot();
        nodes.add(node);
        snapshots.add(snapshot);
        if (!snapshot.enabled()
                || (snapshot.settings().values.get(Slot.GATE) instanceof Settings.Gate gate
                        && features.contains(gate.feature()) != gate.wanted())) {
            return;
        }
        Action action = snapshot.action();
        boolean apart = snapshot.cached() || (action != null && action.kind() == Action.Kind.RAW);
        if (apart) {
            cut();
        }
        var scope = new Scope(snapshot.settings(), outer);
        if (action != null && !action.isEmpty()) {
            open.add(new Call(scope, action));
        }
        for (NodeState child : snapshot.children()) {
            visit(child, scope, depth + 1);
        }
        if (apart) {
            cut();
        }
    }

    private void cut() {
        if (!open.isEmpty()) {
            runs.add(open);
            open = new ArrayList<>();
        }
    }

    List<List<Call>> runs() {
        return runs;
    }

    /** Returns whether this is still what {@code root} would give. */
    @SuppressWarnings("ReferenceEquality") // An unchanged node gives the same snapshot.
    boolean isCurrent(NodeState root) {
        long now = NodeState.CHANGES.get();
        for (int i = 0; now != changes && i < nodes.size(); i++) {
            if (nodes.get(i).snapshot() != snapshots.get(i)) {
                return false;
            }
        }
        changes = now;
        return root == nodes.get(0);
    }
}
