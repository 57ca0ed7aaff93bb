package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import java.util.BitSet;

/** Records of one size in a buffer that grows, with the slots of removed ones used again. */
final class SlotBuffer {
    private final String name;
    private final int floats;
    private final BitSet taken = new BitSet();
    private GpuBuffer buffer;
    private int lowestFree;

    SlotBuffer(String name, int floats) {
        this.name = name;
        this.floats = floats;
        buffer = GpuBuffer.allocate(name, floats * 64 * Float.BYTES);
    }

    int take() {
        int slot = taken.nextClearBit(lowestFree);
        taken.set(slot);
        lowestFree = slot + 1;
        if ((slot + 1) * floats * Float.BYTES > buffer.size()) {
            buffer.release();
            buffer = GpuBuffer.allocate(name, buffer.size() * 2)
                    .write(0, HostBuffer.ACCESSOR.open(buffer).written());
        }
        return slot;
    }

    void free(int slot) {
        taken.clear(slot);
        lowestFree = Math.min(lowestFree, slot);
    }

    void write(int slot, float[] record) {
        buffer.write(slot * floats * Float.BYTES, record);
    }

    void read(int slot, float[] dest) {
        HostBuffer.ACCESSOR.open(buffer).read(slot * floats * Float.BYTES, dest);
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
