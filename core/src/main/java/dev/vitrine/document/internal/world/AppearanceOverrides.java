package dev.vitrine.document.internal.world;

import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeAppearance.Aspect;
import dev.vitrine.scene.PropertyColoring;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts a colouring by a property, and over it the parts' appearances, on a model's nodes. Other aspects are left alone, such
 * as a highlight that the application has set under the pointer.
 */
final class AppearanceOverrides {
    private final SceneNode root;
    private @Nullable PropertyColoring coloring;
    private Map<SceneNode, NodeAppearance> parts = Map.of();
    private @Nullable ColorLegend legend;

    AppearanceOverrides(SceneNode root) {
        this.root = root;
    }

    /** Returns {@code null} if there is no colouring, or no part has its property. */
    @Nullable
    ColorLegend legend() {
        return legend;
    }

    void apply(@Nullable PropertyColoring nextColoring, Map<SceneNode, NodeAppearance> nextParts) {
        boolean sameColoring = Objects.equals(nextColoring, coloring);
        if (sameColoring && nextParts.equals(parts)) {
            return;
        }
        parts.forEach(AppearanceOverrides::takeBack);
        boolean ghosts = nextColoring != null && nextColoring.ghostsOthers();
        if (!sameColoring || ghosts) {
            color(nextColoring);
        }
        coloring = nextColoring;
        parts = nextParts;
        if (ghosts) {
            parts.keySet().stream().filter(this::decidesGhosting).forEach(this::unghostBelow);
        }
        parts.forEach((node, edit) -> node.setAppearance(edit.over(node.appearance())));
    }

    private static void takeBack(SceneNode node, NodeAppearance edit) {
        for (Aspect aspect : Aspect.values()) {
            if (edit.has(aspect)) {
                node.setAppearance(node.appearance().without(aspect));
            }
        }
    }

    private void color(@Nullable PropertyColoring next) {
        if (next != null && next.legendOf(root).isPresent()) {
            legend = next.applyTo(root);
        } else if (legend != null) {
            legend = null;
            root.subtree()
                    .forEach(node -> node.setAppearance(
                            node.appearance().without(Aspect.COLOR).without(Aspect.GHOSTED)));
        }
    }

    private boolean decidesGhosting(SceneNode node) {
        return parts.getOrDefault(node, NodeAppearance.NONE).has(Aspect.GHOSTED);
    }

    /** Lets an edit reach the parts whose ghosting the colouring has set. */
    private void unghostBelow(SceneNode part) {
        var open = new ArrayDeque<>(part.children());
        while (!open.isEmpty()) {
            SceneNode node = open.pop();
            if (!decidesGhosting(node)) {
                node.setAppearance(node.appearance().without(Aspect.GHOSTED));
                open.addAll(node.children());
            }
        }
    }
}
