package dev.vitrine.studio.workspace;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.document.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The scene's tree as a list of rows: those that are unfolded, or those that a search finds. Each costs what it lists. */
public final class Outline {
    private final Set<SceneNode> unfolded = Collections.newSetFromMap(new WeakHashMap<>());
    private final Set<SceneNode> met = Collections.newSetFromMap(new WeakHashMap<>());

    /** A node at its depth, which is 0 for a model. */
    public record Row(SceneNode node, int depth, boolean branch, boolean unfolded) {}

    /** Returns what a node is called; one with no name goes by its material or its kind. */
    public static String label(SceneNode node) {
        PbrMaterial material = node.material();
        String name = node.name().isBlank() && material != null ? material.name() : node.name();
        if (!name.isBlank()) {
            return Name.oneLine(name);
        }
        return node.geometry() != null ? "Mesh" : node.light() != null ? "Light" : "Group";
    }

    public void setUnfolded(SceneNode node, boolean on) {
        if (on) {
            unfolded.add(node);
        } else {
            unfolded.remove(node);
        }
    }

    /** Unfolds all above a node, and returns whether that changed anything. */
    public boolean reveal(SceneNode node) {
        boolean changed = false;
        for (SceneNode above = node.parent(); above != null; above = above.parent()) {
            changed |= unfolded.add(above);
        }
        return changed;
    }

    /** Lists the rows; with a search text, those whose label has it in any case, and all above them. */
    public List<Row> rows(List<SceneNode> roots, String search) {
        roots.stream().filter(met::add).forEach(this::unfoldTrunk);
        Set<SceneNode> found =
                search.isBlank() ? null : matches(roots, search.strip().toLowerCase(Locale.ROOT));
        List<Row> rows = new ArrayList<>();
        var open = new ArrayDeque<Row>();
        push(open, roots, 0, found);
        while (!open.isEmpty()) {
            Row row = open.pop();
            rows.add(row);
            if (row.unfolded()) {
                push(open, row.node().children(), row.depth() + 1, found);
            }
        }
        return rows;
    }

    private void push(Deque<Row> open, List<SceneNode> nodes, int depth, @Nullable Set<SceneNode> found) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            SceneNode node = nodes.get(i);
            if (found == null || found.contains(node)) {
                List<SceneNode> children = node.children();
                boolean branch =
                        found == null ? !children.isEmpty() : children.stream().anyMatch(found::contains);
                open.push(new Row(node, depth, branch, branch && (found != null || unfolded.contains(node))));
            }
        }
    }

    /** A new model shows down to its first fork. */
    private void unfoldTrunk(SceneNode root) {
        SceneNode node = root;
        while (unfolded.add(node) && node.children().size() == 1) {
            node = node.children().get(0);
        }
    }

    private static Set<SceneNode> matches(List<SceneNode> roots, String text) {
        Set<SceneNode> found = new HashSet<>();
        for (SceneNode root : roots) {
            for (SceneNode node : root.subtree()) {
                SceneNode at = label(node).toLowerCase(Locale.ROOT).contains(text) ? node : null;
                while (at != null && found.add(at)) {
                    at = at.parent();
                }
            }
        }
        return found;
    }
}
