package dev.vitrine.view.internal.panel;

import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What is hidden in a tree, by the nodes' numbers. It never changes. */
public final class TreeVisibility {
    public static final TreeVisibility NONE = new TreeVisibility(TreeIndex.EMPTY, List.of());

    private final TreeIndex index;
    private final BitSet hidden = new BitSet();
    private final BitSet aboveHidden = new BitSet();
    private final BitSet unseen = new BitSet();

    public TreeVisibility(TreeIndex index, List<SceneNode> isolated) {
        this.index = index;
        if (!isolated.isEmpty() && isolated.stream().allMatch(node -> node.parent() != null)) {
            unseen.set(0, index.size());
            var above = new BitSet();
            isolated.stream()
                    .mapToInt(index::numberOf)
                    .filter(number -> number >= 0)
                    .forEach(number -> {
                        unseen.clear(number, index.end(number));
                        index.markAbove(number, above);
                    });
            unseen.andNot(above);
        }
        for (int i = 0; i < index.size(); i++) {
            if (!index.node(i).isVisible()) {
                hidden.set(i);
                unseen.set(i, index.end(i));
                index.markAbove(i, aboveHidden);
            }
        }
    }

    public boolean isHidden(int number) {
        return hidden.get(number);
    }

    public boolean isPartlyHidden(int number) {
        return aboveHidden.get(number) && !hidden.get(number);
    }

    /** Returns whether it is out of the picture: hidden, below a hidden node, or isolated away. */
    public boolean isUnseen(int number) {
        return unseen.get(number);
    }

    /** Returns what ticking a node's box shows: a hidden node and its pieces, or else all that is hidden below it. */
    public List<SceneNode> toShow(int number) {
        List<SceneNode> nodes = new ArrayList<>();
        for (int at = number; at < index.end(number); at++) {
            if (hidden.get(at) && (!hidden.get(number) || index.listed(at) == number)) {
                nodes.add(index.node(at));
            }
        }
        return nodes;
    }
}
