package dev.vitrine.view.internal.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which nodes of a tree are rows: those in open branches, and in a search those that are found or lead to one. */
public final class TreeOutline {
    private TreeIndex index = TreeIndex.EMPTY;
    private TreeQuery query = new TreeQuery("");

    /** A search has open branches of its own, so that the user's are back after it. */
    private BitSet open = new BitSet();

    private BitSet openInSearch = new BitSet();
    private BitSet found = new BitSet();
    private BitSet leading = new BitSet();
    private final BitSet revealed = new BitSet();
    private boolean searchDue;
    private int @Nullable [] rows;

    public TreeIndex index() {
        return index;
    }

    /** Goes on with another index, in which the same nodes are open. A new model is open down to its first fork. */
    public void setIndex(TreeIndex next) {
        var kept = new BitSet();
        open.stream()
                .map(old -> next.numberOf(index.node(old)))
                .filter(now -> now >= 0)
                .forEach(kept::set);
        for (int top = 0; top < next.size(); top = next.end(top)) {
            boolean trunk = index.numberOf(next.node(top)) < 0;
            for (int at = top; trunk && next.isBranch(at); at++) {
                kept.set(at);
                trunk = next.end(at + 1) == next.end(at);
            }
        }
        index = next;
        open = kept;
        setQuery(query);
    }

    public void setQuery(TreeQuery next) {
        query = next;
        found = new BitSet();
        leading = new BitSet();
        openInSearch = new BitSet();
        revealed.clear();
        searchDue = isSearching();
        rows = null;
    }

    public boolean isSearching() {
        return !query.isEmpty();
    }

    /** Carries out the search if that is due, and returns false if it gave up because its result is not wanted. */
    public boolean search(BooleanSupplier outdated) {
        for (int i = 0; searchDue && i < index.size(); i++) {
            if (outdated.getAsBoolean()) {
                return false;
            }
            if (index.listed(i) == i && query.matches(index.node(i), index.label(i))) {
                found.set(i);
                index.markAbove(i, leading);
            }
        }
        if (searchDue) {
            openInSearch.or(leading);
            searchDue = false;
            rows = null;
        }
        return true;
    }

    public BitSet found() {
        return found;
    }

    public BitSet opened() {
        return isSearching() ? openInSearch : open;
    }

    public void setOpen(int number, boolean on) {
        opened().set(number, on);
        rows = null;
    }

    /** Makes a node a row, also if the search does not find it. */
    public void reveal(int number) {
        if (rowOf(number) < 0) {
            for (int at = number; at >= 0; at = index.parent(at)) {
                revealed.set(at);
                if (at != number) {
                    opened().set(at);
                }
            }
            rows = null;
        }
    }

    /** Returns the rows' numbers, which ascend. The array is never written again. */
    public int[] rows() {
        if (rows == null) {
            IntStream.Builder listed = IntStream.builder();
            int at = 0;
            while (at < index.size()) {
                if (index.listed(at) != at) {
                    at++;
                } else if (passes(at)) {
                    listed.add(at);
                    at = opened().get(at) ? at + 1 : index.end(at);
                } else {
                    at = index.end(at);
                }
            }
            rows = listed.build().toArray();
        }
        return rows;
    }

    /** A found branch with nothing found in it shows all its children. */
    private boolean passes(int number) {
        int parent = index.parent(number);
        return !isSearching()
                || found.get(number)
                || leading.get(number)
                || revealed.get(number)
                || (parent >= 0 && !leading.get(parent) && isInFound(parent));
    }

    private boolean isInFound(int number) {
        int at = number;
        while (at >= 0 && !found.get(at) && !leading.get(at)) {
            at = index.parent(at);
        }
        return at >= 0 && !leading.get(at);
    }

    /** Returns a negative number for a node that is no row. */
    public int rowOf(int number) {
        return Arrays.binarySearch(rows(), number);
    }
}
