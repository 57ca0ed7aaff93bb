package dev.vitrine.render.internal.store;

import java.util.Map;
import java.util.TreeMap;

/** Hands out ranges of a fixed length, first fit, and joins those that come back. */
final class Ranges {
    private final TreeMap<Integer, Integer> free = new TreeMap<>();
    private final int capacity;

    Ranges(int capacity) {
        this.capacity = capacity;
        free.put(0, capacity);
    }

    /** Returns the start of a range, or -1 if there is no room. */
    int take(int length) {
        Map.Entry<Integer, Integer> gap = free.firstEntry();
        while (gap != null && gap.getValue() < length) {
            gap = free.higherEntry(gap.getKey());
        }
        if (gap == null) {
            return -1;
        }
        free.remove(gap.getKey());
        if (gap.getValue() > length) {
            free.put(gap.getKey() + length, gap.getValue() - length);
        }
        return gap.getKey();
    }

    void free(int start, int length) {
        Integer after = free.remove(start + length);
        int joined = length + (after == null ? 0 : after);
        Map.Entry<Integer, Integer> before = free.lowerEntry(start);
        if (before != null && before.getKey() + before.getValue() == start) {
            free.put(before.getKey(), before.getValue() + joined);
        } else {
            free.put(start, joined);
        }
    }

    boolean isUnused() {
        return free.getOrDefault(0, 0) == capacity;
    }
}
