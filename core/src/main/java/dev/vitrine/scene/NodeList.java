package dev.vitrine.scene;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Distinct nodes in the order of their adding, of which any can be removed in constant amortised time. A removal leaves
 * a hole, so readers skip {@code null}. Nodes have no room for their place in a list: a long one that is searched often
 * makes a hash index.
 */
final class NodeList {
    /** Never written. */
    static final NodeList EMPTY = new NodeList();

    /** A list up to this long is always scanned, and a longer one this many times before it is indexed. */
    private static final int SCANS = 32;

    /** Room for more than this is given back by {@link #clear}. */
    private static final int KEPT_ROOM = 1 << 17;

    private @Nullable SceneNode[] nodes = new SceneNode[2];

    /** Places in {@link #nodes} plus one, by linear probing. Those of holes stay until the list is compacted. */
    private int @Nullable [] index;

    private int end;
    private int size;
    private int scans;

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    /** Returns the place after the last. */
    int end() {
        return end;
    }

    @Nullable
    SceneNode at(int place) {
        return nodes[place];
    }

    void copyTo(List<SceneNode> dest) {
        for (int i = 0; i < end; i++) {
            SceneNode node = nodes[i];
            if (node != null) {
                dest.add(node);
            }
        }
    }

    /** Appends a node that is not in the list. */
    void add(SceneNode node) {
        if (end == nodes.length) {
            compact(Math.max(nodes.length, size + size / 2 + 1));
        }
        nodes[end] = node;
        if (index != null) {
            enter(index, node, end);
        }
        end++;
        size++;
    }

    boolean contains(SceneNode node) {
        return placeOf(node) >= 0;
    }

    /** Removes a node if it is in the list. The others may change places. */
    void remove(SceneNode node) {
        int place = placeOf(node);
        if (place >= 0) {
            removeAt(place);
            trim();
        }
    }

    /** Removes a node and leaves the others in their places, until {@link #trim}. */
    void removeAt(int place) {
        nodes[place] = null;
        size--;
    }

    /** Closes the holes once they outnumber the nodes. */
    void trim() {
        if (end - size > size) {
            compact(nodes.length > SCANS && size < nodes.length / 4 ? size * 2 + 2 : nodes.length);
        }
    }

    void clear() {
        Arrays.fill(nodes, 0, end, null);
        end = 0;
        size = 0;
        compact(nodes.length > KEPT_ROOM ? 2 : nodes.length);
    }

    private void compact(int room) {
        @Nullable SceneNode[] next = room == nodes.length ? nodes : new SceneNode[room];
        int kept = 0;
        for (int i = 0; i < end; i++) {
            SceneNode node = nodes[i];
            nodes[i] = null;
            if (node != null) {
                next[kept++] = node;
            }
        }
        nodes = next;
        end = kept;
        index = null;
        scans = 0;
    }

    private int placeOf(SceneNode node) {
        if (index == null && (end <= SCANS || scans++ < SCANS)) {
            int place = end - 1;
            while (place >= 0 && nodes[place] != node) {
                place--;
            }
            return place;
        }
        if (index == null) {
            index = buildIndex();
        }
        int slot = firstSlot(index, node);
        while (index[slot] != 0 && nodes[index[slot] - 1] != node) {
            slot = (slot + 1) % index.length;
        }
        return index[slot] - 1;
    }

    private int[] buildIndex() {
        int[] table = new int[nodes.length + nodes.length / 4];
        for (int i = 0; i < end; i++) {
            SceneNode node = nodes[i];
            if (node != null) {
                enter(table, node, i);
            }
        }
        return table;
    }

    private static void enter(int[] table, SceneNode node, int place) {
        int slot = firstSlot(table, node);
        while (table[slot] != 0) {
            slot = (slot + 1) % table.length;
        }
        table[slot] = place + 1;
    }

    private static int firstSlot(int[] table, SceneNode node) {
        return Math.floorMod(node.hashCode(), table.length);
    }
}
