package dev.vitrine.document.internal.world;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a model's nodes by their paths, and their paths by the nodes. It looks only at the families it is asked about. */
final class PartIndex {
    private final SceneNode root;
    private final Map<SceneNode, Map<IndexedName, SceneNode>> families = new HashMap<>();
    private final Map<SceneNode, IndexedName> names = new HashMap<>();
    private @Nullable Map<String, List<SceneNode>> namesakes;

    PartIndex(SceneNode root) {
        this.root = root;
    }

    PartPath pathOf(SceneNode node) {
        var steps = new ArrayDeque<IndexedName>();
        for (SceneNode at = node; !at.equals(root); at = requireNonNull(at.parent())) {
            SceneNode parent = requireNonNull(at.parent());
            if (!at.equals(family(parent).get(names.get(at)))) {
                // The application has added the node since.
                families.remove(parent);
                family(parent);
            }
            steps.push(requireNonNull(names.get(at)));
        }
        return new PartPath(List.copyOf(steps));
    }

    @Nullable
    SceneNode at(PartPath path) {
        SceneNode node = root;
        for (int i = 0; node != null && i < path.steps().size(); i++) {
            node = family(node).get(path.steps().get(i));
        }
        return node;
    }

    /** Returns the node at a path, or else the best guess. */
    @Nullable
    SceneNode find(PartPath path) {
        SceneNode node = at(path);
        return node != null ? node : guess(path);
    }

    /**
     * Finds a part of a model that has been regrouped. It goes from the path's last step whose name is on just one node
     * of the whole model.
     */
    @Nullable
    SceneNode guess(PartPath path) {
        if (namesakes == null) {
            namesakes = root.subtree().stream().skip(1).collect(Collectors.groupingBy(SceneNode::name));
        }
        List<IndexedName> steps = path.steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            IndexedName step = steps.get(i);
            List<SceneNode> found = namesakes.getOrDefault(step.text(), List.of());
            if (found.size() == 1 && step.nth() == 0 && !step.text().isEmpty()) {
                return at(new PartPath(Stream.concat(
                                pathOf(found.get(0)).steps().stream(),
                                steps.stream().skip(i + 1L))
                        .toList()));
            }
        }
        return null;
    }

    private Map<IndexedName, SceneNode> family(SceneNode parent) {
        return families.computeIfAbsent(parent, any -> {
            Map<IndexedName, SceneNode> children = IndexedName.index(parent.children(), SceneNode::name);
            children.forEach((name, child) -> names.put(child, name));
            return children;
        });
    }
}
