package dev.vitrine.asset.internal.mesh;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of ints. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        this(0);
    }

    public IntList(int capacity) {
        values = new int[capacity];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Capacity.after(size));
        }
        values[size++] = value;
    }

    public void add(int first, int second, int third) {
        add(first);
        add(second);
        add(third);
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, int value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Keeps the first {@code count} values. */
    public void truncate(int count) {
        size = Math.min(size, count);
    }

    public void clear() {
        size = 0;
    }

    /** Returns the values and empties the list, with no copy if they fill its capacity. */
    public int[] drain() {
        int[] all = size == values.length ? values : toArray();
        values = new int[0];
        size = 0;
        return all;
    }

    /** Returns a copy of the values. */
    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
