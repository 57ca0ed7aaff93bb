package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import dev.vitrine.scene.Bounds3;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups objects that lie near each other into blocks, so that culling rejects a whole block at once. A box only grows
 * as its objects move; after much change, all are sorted anew along a space-filling curve.
 */
public final class ObjectBlocks {
    /** One work group of choose.comp. */
    public static final int SIZE = 64;

    /** As many as the work groups that every device dispatches. */
    static final int MOST_OBJECTS = 65535 * SIZE;

    private static final int SLOT_BITS = 23;
    private static final int CURVE_BITS = 13;

    /** Sorting costs about as much as moving every object a few times. */
    private static final int MOVES_BETWEEN_SORTS = 64;

    private static final int[] NOBODY = IntStream.range(0, SIZE).map(i -> -1).toArray();

    private final ObjectTable objects;
    private final BitSet changed = new BitSet();
    private final float[] box = new float[8];
    private final int[] member = new int[1];
    private final double[] one = new double[6];
    private int[] placeOfSlot = new int[0];
    private double[] sides = new double[0];
    private GpuBuffer members = GpuBuffer.allocate("block members", 4);
    private GpuBuffer boxes = GpuBuffer.allocate("block boxes", 32);
    private int places;
    private int placesSorted;
    private long moves;
    private @Nullable Bounds3 loose;

    ObjectBlocks(ObjectTable objects) {
        this.objects = objects;
    }

    /** Takes slots in rising order the first time, as they are handed out. */
    void moved(int slot) {
        if (slot == places) {
            if (places == placeOfSlot.length) {
                grow();
            }
            seat(slot, places++);
        }
        objects.enclose(slot, sides, placeOfSlot[slot] / SIZE * 6);
        changed.set(placeOfSlot[slot] / SIZE);
        moves++;
        loose = null;
    }

    /** Takes places in rising order. */
    private void seat(int slot, int place) {
        if (place % SIZE == 0) {
            ObjectTable.empty(sides, place / SIZE * 6);
            members.write(place * Integer.BYTES, NOBODY);
        }
        placeOfSlot[slot] = place;
        member[0] = slot;
        members.write(place * Integer.BYTES, member);
    }

    private void grow() {
        int capacity = places * 2 + SIZE;
        placeOfSlot = Arrays.copyOf(placeOfSlot, capacity);
        sides = Arrays.copyOf(sides, capacity / SIZE * 6);
        releaseCopies();
        members = GpuBuffer.allocate(members.name(), capacity * Integer.BYTES)
                .write(0, HostBuffer.ACCESSOR.open(members).written());
        boxes = GpuBuffer.allocate(boxes.name(), capacity / SIZE * box.length * Float.BYTES);
        changed.set(0, count());
    }

    /** Brings the buffers up to date. */
    void settle() {
        if (places > SIZE && (places > placesSorted * 5L / 4 || moves > (long) places * MOVES_BETWEEN_SORTS)) {
            sort();
        }
        for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
            for (int axis = 0; axis < 3; axis++) {
                double low = Math.max(sides[i * 6 + axis], -0x1p100);
                double high = Math.min(sides[i * 6 + axis + 3], 0x1p100);
                box[axis] = low > high ? 0 : (float) (low / 2 + high / 2);
                box[axis + 4] = low > high ? 0 : (float) (high / 2 - low / 2) + Math.ulp(box[axis]);
            }
            boxes.write(i * box.length * Float.BYTES, box);
        }
        changed.clear();
    }

    private void sort() {
        Bounds3 all = objects.bounds();
        double longest = Math.max(all.maxX() - all.minX(), Math.max(all.maxY() - all.minY(), all.maxZ() - all.minZ()));
        double scale = ((1 << CURVE_BITS) - 1) / longest;
        long[] keys = new long[places];
        for (int slot = 0; slot < places; slot++) {
            ObjectTable.empty(one, 0);
            objects.enclose(slot, one, 0);
            long curve = MortonCurve.place(
                    cell(0, all.minX(), scale), cell(1, all.minY(), scale), cell(2, all.minZ(), scale));
            keys[slot] = curve << SLOT_BITS | slot;
        }
        Arrays.sort(keys, 0, places);
        for (int place = 0; place < places; place++) {
            int slot = (int) keys[place] & (1 << SLOT_BITS) - 1;
            seat(slot, place);
            objects.enclose(slot, sides, place / SIZE * 6);
        }
        changed.set(0, count());
        placesSorted = places;
        moves = 0;
        loose = null;
    }

    /** Returns where the middle of the box in {@code one} lies on an axis of the curve's grid. */
    private int cell(int axis, double least, double scale) {
        return (int) (((one[axis] + one[axis + 3]) / 2 - least) * scale) & (1 << CURVE_BITS) - 1;
    }

    /** Returns the slots of the blocks that pass a test. */
    int[] slotsIn(ShownObject.BoxTest test) {
        var passed = new BitSet();
        for (int block = 0; block < count(); block++) {
            passed.set(block, test.entry(sides, block * 6) < Double.POSITIVE_INFINITY);
        }
        IntBuffer slots = HostBuffer.ACCESSOR
                .open(members)
                .written()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        return passed.stream()
                .flatMap(block -> IntStream.range(block * SIZE, Math.min(places, (block + 1) * SIZE)))
                .map(slots::get)
                .toArray();
    }

    /** Returns a box that holds all objects, and may be larger than need be. It visits the blocks alone. */
    public Bounds3 looseBounds() {
        if (loose == null) {
            ObjectTable.empty(one, 0);
            for (int i = 0; i < count() * 6; i++) {
                one[i % 6] = i % 6 < 3 ? Math.min(one[i % 6], sides[i]) : Math.max(one[i % 6], sides[i]);
            }
            loose = ObjectTable.toBounds(one);
        }
        return loose;
    }

    public int count() {
        return (places + SIZE - 1) / SIZE;
    }

    /** Returns the slots of each block's objects, with -1 for none. */
    public GpuBuffer members() {
        return members;
    }

    public GpuBuffer boxes() {
        return boxes;
    }

    void releaseCopies() {
        members.release();
        boxes.release();
    }
}
