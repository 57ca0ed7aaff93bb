package dev.vitrine.asset.internal.mesh;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of floats. */
public final class FloatList {
    private float[] values;
    private int size;

    public FloatList() {
        this(0);
    }

    public FloatList(int capacity) {
        values = new float[capacity];
    }

    public void add(float value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Capacity.after(size));
        }
        values[size++] = value;
    }

    public void add(float first, float second, float third) {
        add(first);
        add(second);
        add(third);
    }

    public float get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, float value) {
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
    public float[] drain() {
        float[] all = size == values.length ? values : toArray();
        values = new float[0];
        size = 0;
        return all;
    }

    /** Returns a copy of the values. */
    public float[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
