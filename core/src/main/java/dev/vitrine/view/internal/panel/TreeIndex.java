package dev.vitrine.view.internal.panel;

import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A world's nodes, numbered so that each is followed by all below it. It never changes, so the UI thread reads it without
 * the world's lock. A nameless piece of a part has a number but is not listed: its part stands for it.
 */
public final class TreeIndex {
    public static final TreeIndex EMPTY = new TreeIndex(List.of());

    /** {@link SceneNode#part} climbs a run of nameless nodes, so further down such a run its last answer stands. */
    private static final int LONGEST_CLIMB = 32;

    private final List<SceneNode> nodes = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final BitSet pieces = new BitSet();
    private final BitSet branches = new BitSet();
    private int[] parents = new int[16];
    private int[] ends = new int[16];
    private int[] depths = new int[16];

    /** Numbers plus one, by linear probing; a map would take several times the memory. */
    private final int[] table;

    private record Visit(int number, Iterator<SceneNode> children, int namelessRun) {}

    public TreeIndex(List<SceneNode> tops) {
        var way = new ArrayDeque<Visit>();
        way.push(new Visit(-1, tops.iterator(), 0));
        while (!way.isEmpty()) {
            Visit above = way.element();
            if (above.children().hasNext()) {
                way.push(enter(above.children().next(), above));
            } else if (way.pop().number() >= 0) {
                ends[above.number()] = nodes.size();
            }
        }
        table = new int[2 * nodes.size() + 1];
        for (int i = 0; i < nodes.size(); i++) {
            table[slot(nodes.get(i))] = i + 1;
        }
    }

    private Visit enter(SceneNode node, Visit above) {
        int number = nodes.size();
        if (number == ends.length) {
            parents = Arrays.copyOf(parents, number + number / 2);
            ends = Arrays.copyOf(ends, parents.length);
            depths = Arrays.copyOf(depths, parents.length);
        }
        int parent = listed(above.number());
        boolean nameless = node.name().isEmpty() && node.properties().isEmpty();
        boolean piece = nameless
                && parent >= 0
                && (above.namelessRun() > LONGEST_CLIMB ? pieces.get(above.number()) : node.part() != node);
        nodes.add(node);
        labels.add(piece ? "" : NodeLabels.of(node));
        parents[number] = parent;
        depths[number] = parent < 0 ? 0 : depths[parent] + 1;
        if (piece) {
            pieces.set(number);
        } else if (parent >= 0) {
            branches.set(parent);
        }
        return new Visit(number, node.children().iterator(), nameless ? above.namelessRun() + 1 : 0);
    }

    private int slot(SceneNode node) {
        int slot = Math.floorMod(node.hashCode(), table.length);
        while (table[slot] != 0 && nodes.get(table[slot] - 1) != node) {
            slot = (slot + 1) % table.length;
        }
        return slot;
    }

    public int size() {
        return nodes.size();
    }

    public SceneNode node(int number) {
        return nodes.get(number);
    }

    public String label(int number) {
        return labels.get(number);
    }

    /** Returns -1 for a node that it does not have. */
    int numberOf(@Nullable SceneNode node) {
        return node == null ? -1 : table[slot(node)] - 1;
    }

    /** Returns the number under which a node is listed, its own or its part's; or -1. */
    public int find(@Nullable SceneNode node) {
        return listed(numberOf(node));
    }

    int listed(int number) {
        return number >= 0 && pieces.get(number) ? parents[number] : number;
    }

    /** Returns the nearest listed node above, or -1. */
    public int parent(int number) {
        return parents[number];
    }

    /** Returns the number after the last one below it. */
    public int end(int number) {
        return ends[number];
    }

    public int depth(int number) {
        return depths[number];
    }

    public boolean isBranch(int number) {
        return branches.get(number);
    }

    /** Adds all that is listed above a node to a set in which each member's ancestors are members. */
    void markAbove(int number, BitSet marks) {
        for (int at = parents[number]; at >= 0 && !marks.get(at); at = parents[at]) {
            marks.set(at);
        }
    }
}
