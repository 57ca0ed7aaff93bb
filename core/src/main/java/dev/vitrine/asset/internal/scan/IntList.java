package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.Limits;
import java.util.Arrays;

/** A growing array of ints. */
final class IntList {
    private int[] values;
    private int size;

    IntList(int capacity) {
        values = new int[capacity];
    }

    void add(int value) {
        if (size == values.length) {
            Limits.require(size / 9 + 1L, Limits.ELEMENTS, "faces in a mesh");
            values = Arrays.copyOf(values, (int) Math.min(Limits.FILE_BYTES, size + size / 2 + 16L));
        }
        values[size++] = value;
    }

    void addFloat(float value) {
        add(Float.floatToRawIntBits(value));
    }

    int get(int index) {
        return values[index];
    }

    float getFloat(int index) {
        return Float.intBitsToFloat(values[index]);
    }

    int size() {
        return size;
    }

    /** Returns the values, in an array that this list may share. */
    int[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }

    float[] toFloats() {
        float[] floats = new float[size];
        for (int i = 0; i < size; i++) {
            floats[i] = getFloat(i);
        }
        return floats;
    }
}
