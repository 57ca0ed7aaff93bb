package dev.vitrine.studio.workspace;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;

/** The scene's tree as a list of rows: those that are unfolded, or those that a search finds.  */
public final class Outline {
    private final Set<SceneNode> unfolded = Collections.newSetFromMap(new WeakHashMap<>());
    private final Set<SceneNode> met = Collections.newSetFromMap(new WeakHashMap<>());

    /** A node at its depth, which is 0 for a model. One that is not found only leads to those that are. */
    public record Row(SceneNode node, int depth, boolean branch, boolean unfolded, boolean found) {}

    /** Returns what a node is called; one with no name goes by its material or its kind. */
    public static String label(SceneNode node) {
        PbrMaterial material = node.material();
        String name = node.name().isBlank() && material != null ? material.name() : node.name();
        if (!name.isBlank()) {
            return FileNames.oneLine(name);
        }
        if (node.content() != null && node.geometry() == null) {
            return "Object";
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
        String text = search.strip().toLowerCase(Locale.ROOT);
        List<Row> rows = new ArrayList<>();
        // In a search, each node on the way down is listed on trial, and dropped if nothing at or below it is found.
        int kept = 0;
        var way = new ArrayDeque<>(List.of(roots.iterator()));
        while (!way.isEmpty()) {
            if (!way.element().hasNext()) {
                way.pop();
                continue;
            }
            SceneNode node = way.element().next();
            int depth = way.size() - 1;
            while (rows.size() > kept && rows.get(rows.size() - 1).depth() >= depth) {
                rows.remove(rows.size() - 1);
            }
            List<SceneNode> children = node.children();
            boolean open = !children.isEmpty() && (!text.isEmpty() || unfolded.contains(node));
            boolean found =
                    text.isEmpty() || label(node).toLowerCase(Locale.ROOT).contains(text);
            rows.add(new Row(node, depth, !children.isEmpty(), open, found));
            kept = found ? rows.size() : kept;
            if (open) {
                way.push(children.iterator());
            }
        }
        return rows.subList(0, kept);
    }

    /** A new model shows down to its first fork. */
    private void unfoldTrunk(SceneNode root) {
        SceneNode node = root;
        while (unfolded.add(node) && node.children().size() == 1) {
            node = node.children().get(0);
        }
    }
}
