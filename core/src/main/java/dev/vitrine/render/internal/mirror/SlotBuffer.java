package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** Records of one size in a buffer that grows, with the slots of removed ones used again. */
final class SlotBuffer {
    private final String name;
    private final int floats;
    private final BitSet taken = new BitSet();
    private float[] values;
    private GpuBuffer buffer;
    private int lowestFree;

    SlotBuffer(String name, int floats) {
        this.name = name;
        this.floats = floats;
        values = new float[floats * 64];
        buffer = GpuBuffer.allocate(name, values.length * Float.BYTES);
    }

    int take() {
        int slot = taken.nextClearBit(lowestFree);
        taken.set(slot);
        lowestFree = slot + 1;
        if ((slot + 1) * floats > values.length) {
            values = Arrays.copyOf(values, values.length * 2);
            buffer.release();
            buffer = GpuBuffer.ofFloats(name, values);
        }
        return slot;
    }

    void free(int slot) {
        taken.clear(slot);
        lowestFree = Math.min(lowestFree, slot);
    }

    void write(int slot, float[] record) {
        System.arraycopy(record, 0, values, slot * floats, floats);
        buffer.write(slot * floats * Float.BYTES, record);
    }

    float read(int slot, int index) {
        return values[slot * floats + index];
    }

    /** Returns the slot after the last that is in use. */
    int end() {
        return taken.length();
    }

    /** Returns the buffer, which is another after it has grown. */
    GpuBuffer buffer() {
        return buffer;
    }
}
