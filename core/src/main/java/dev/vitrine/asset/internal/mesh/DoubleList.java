package dev.vitrine.asset.internal.mesh;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of doubles. */
public final class DoubleList {
    private double[] values;
    private int size;

    public DoubleList() {
        this(0);
    }

    public DoubleList(int capacity) {
        values = new double[capacity];
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Capacity.after(size));
        }
        values[size++] = value;
    }

    public void add(double first, double second, double third) {
        add(first);
        add(second);
        add(third);
    }

    public double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, double value) {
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

    /** Returns a copy of the values. */
    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
