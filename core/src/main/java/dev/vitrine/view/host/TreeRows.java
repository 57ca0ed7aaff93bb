package dev.vitrine.view.host;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.internal.panel.NodeLabels;
import dev.vitrine.view.internal.panel.TreeIndex;
import dev.vitrine.view.internal.panel.TreeOutline;
import dev.vitrine.view.internal.panel.TreeVisibility;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The rows of a model tree at one moment. Reading them takes no lock, and nothing is kept for a row but its number. */
public final class TreeRows {
    public static final TreeRows EMPTY = new TreeRows(new TreeOutline(), TreeVisibility.NONE, new BitSet(), -1, 0);

    private final TreeIndex index;
    private final int[] numbers;
    private final BitSet open;
    private final TreeVisibility visibility;
    private final BitSet selected;
    private final int found;
    private final int lead;
    private final int scrolls;

    /**
     * One row.
     *
     * @param unseen whether it is out of the picture, for whatever reason
     */
    public record Row(
            SceneNode node,
            String label,
            int depth,
            boolean branch,
            boolean open,
            boolean hidden,
            boolean partlyHidden,
            boolean unseen,
            boolean selected) {
        /** Returns what a screen reader says of it. */
        public String spoken() {
            String text = label;
            if (hidden || partlyHidden) {
                text = hidden ? Messages.format("tree.hidden", text) : Messages.format("tree.partlyHidden", text);
            }
            if (branch) {
                text = open ? Messages.format("tree.expanded", text) : Messages.format("tree.collapsed", text);
            }
            return Messages.format("tree.level", text, depth + 1);
        }
    }

    TreeRows(TreeOutline outline, TreeVisibility visibility, BitSet selected, int leadNumber, int scrolls) {
        index = outline.index();
        numbers = outline.rows();
        open = (BitSet) outline.opened().clone();
        found = outline.isSearching() ? outline.found().cardinality() : -1;
        lead = Math.max(-1, outline.rowOf(leadNumber));
        this.visibility = visibility;
        this.selected = selected;
        this.scrolls = scrolls;
    }

    public int size() {
        return numbers.length;
    }

    public Row get(int row) {
        int number = numbers[row];
        return new Row(
                index.node(number),
                NodeLabels.shortened(index.label(number)),
                index.depth(number),
                index.isBranch(number),
                index.isBranch(number) && open.get(number),
                visibility.isHidden(number),
                visibility.isPartlyHidden(number),
                visibility.isUnseen(number),
                selected.get(number));
    }

    public boolean isSelected(int row) {
        return row >= 0 && row < numbers.length && selected.get(numbers[row]);
    }

    /** Returns the selected rows, in order. */
    public IntStream selectedRows() {
        return selected.stream()
                .map(number -> Arrays.binarySearch(numbers, number))
                .filter(row -> row >= 0);
    }

    /** Returns the row that keys act on, or -1. */
    public int lead() {
        return lead;
    }

    /** Returns whether the lead row, or with none the first, should be scrolled to when these rows follow others. */
    public boolean scrollsAfter(TreeRows before) {
        return scrolls != before.scrolls && numbers.length > 0;
    }

    /** Returns a few words on the search or on why there are no rows; empty if there is nothing to say. */
    public String status() {
        if (found > 0) {
            return Messages.format("tree.found", String.format("%,d", found));
        }
        if (found == 0) {
            return Messages.get("tree.nothingFound");
        }
        return numbers.length == 0 ? Messages.get("tree.empty") : "";
    }
}
