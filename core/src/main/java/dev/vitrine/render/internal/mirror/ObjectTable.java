package dev.vitrine.render.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.internal.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** A world's objects as objects.glsl lays them out, each with its batch. */
public final class ObjectTable {
    private static final int FLOATS = 16;

    /** The bits of NO_BATCH in objects.glsl. */
    private static final float NO_BATCH = Float.intBitsToFloat(0x7f000000);

    private final SlotBuffer records = new SlotBuffer("objects", FLOATS);
    private final List<@Nullable Placement> placements = new ArrayList<>();
    private final AppearanceTable appearances = new AppearanceTable();
    private final BatchTable batches;
    private final ObjectBlocks blocks = new ObjectBlocks(this);
    private final float[] record = new float[FLOATS];
    private @Nullable Bounds3 bounds;

    ObjectTable(BatchTable batches) {
        this.batches = batches;
    }

    int add() {
        if (records.end() == ObjectBlocks.MOST_OBJECTS) {
            throw new GpuException(
                    GpuException.Reason.UNSUPPORTED,
                    "A world can show " + ObjectBlocks.MOST_OBJECTS + " nodes at most; join small geometries.");
        }
        int slot = records.take();
        if (slot == placements.size()) {
            placements.add(null);
        }
        return slot;
    }

    @Nullable
    Batch batch(int slot) {
        records.read(slot, record);
        return record[15] == NO_BATCH ? null : batches.at(Float.floatToRawIntBits(record[15]));
    }

    /** Places an object; with no batch, its slot is free again. */
    void set(int slot, Placement placement, Matrix4dc transform, @Nullable Batch batch) {
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 4; column++) {
                record[row * 4 + column] = (float) transform.get(column, row);
            }
            record[12 + row] = (float) (transform.get(3, row) - record[row * 4 + 3]);
        }
        record[15] = batch == null ? NO_BATCH : Float.intBitsToFloat(batch.slot());
        records.write(slot, record);
        placements.set(slot, batch == null ? null : placement);
        if (batch == null) {
            records.free(slot);
        }
        moved(slot);
    }

    /** Sets the appearance of an object that is placed, and returns whether draw nodes have to change. */
    boolean setAppearance(int slot, NodeAppearance appearance) {
        return appearances.set(slot, appearance, records.end());
    }

    /** Notes that an object's box has changed. */
    void moved(int slot) {
        blocks.moved(slot);
        bounds = null;
    }

    /** Widens three minima and three maxima to hold an object's box, if the slot holds one. */
    void enclose(int slot, double[] sides, int at) {
        Batch batch = batch(slot);
        for (int axis = 0; batch != null && axis < 3; axis++) {
            double low = (double) record[axis * 4 + 3] + record[12 + axis];
            double high = low;
            for (int k = 0; k < 3; k++) {
                double a = record[axis * 4 + k] * batch.box[k];
                double b = record[axis * 4 + k] * batch.box[k + 3];
                low += a < b ? a : b;
                high += a < b ? b : a;
            }
            // What is not a number changes nothing.
            sides[at + axis] = low < sides[at + axis] ? low : sides[at + axis];
            sides[at + axis + 3] = high > sides[at + axis + 3] ? high : sides[at + axis + 3];
        }
    }

    static void empty(double[] sides, int at) {
        Arrays.fill(sides, at, at + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(sides, at + 3, at + 6, Double.NEGATIVE_INFINITY);
    }

    static Bounds3 toBounds(double[] sides) {
        return sides[0] <= sides[3]
                ? new Bounds3(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5])
                : Bounds3.EMPTY;
    }

    /** Returns the box around the boxes of all objects. */
    public Bounds3 bounds() {
        if (bounds == null) {
            double[] sides = new double[6];
            empty(sides, 0);
            for (int slot = 0; slot < records.end(); slot++) {
                enclose(slot, sides, 0);
            }
            bounds = toBounds(sides);
        }
        return bounds;
    }

    /** Returns how many objects' boxes a random line through the world's box crosses, on average. It visits them all. */
    double depthComplexity() {
        double[] sides = new double[6];
        double[] all = new double[6];
        empty(all, 0);
        double area = 0;
        for (int slot = 0; slot < records.end(); slot++) {
            empty(sides, 0);
            enclose(slot, sides, 0);
            enclose(slot, all, 0);
            area += area(sides);
        }
        return area == 0 ? 0 : area / area(all);
    }

    private static double area(double[] sides) {
        double x = sides[3] - sides[0];
        double y = sides[4] - sides[1];
        double z = sides[5] - sides[2];
        return x >= 0 && y >= 0 && z >= 0 ? x * y + y * z + z * x : 0;
    }

    /** Returns the objects that are drawn and whose boxes pass a test. The caller holds the mirror's monitor. */
    public List<ShownObject> near(ShownObject.BoxTest test) {
        List<ShownObject> found = new ArrayList<>();
        double[] sides = new double[6];
        for (int slot : blocks.slotsIn(test)) {
            empty(sides, 0);
            enclose(slot, sides, 0);
            double entry = test.entry(sides, 0);
            Batch batch = batch(slot);
            if (batch != null && !batch.levels.isEmpty() && entry < Double.POSITIVE_INFINITY) {
                var transform = new Matrix4d();
                for (int row = 0; row < 3; row++) {
                    transform.setRow(
                            row,
                            new Vector4d(
                                    record[row * 4],
                                    record[row * 4 + 1],
                                    record[row * 4 + 2],
                                    (double) record[row * 4 + 3] + record[12 + row]));
                }
                found.add(new ShownObject(
                        requireNonNull(placements.get(slot)).node,
                        batch.given(),
                        batch.key.material().values,
                        appearances.get(slot),
                        transform.determineProperties(),
                        batch.copyPose(),
                        entry));
            }
        }
        return found;
    }

    /** Gives the geometry and the slot of each drawn object whose real edges are known. */
    public void forEachWithBrepEdges(ObjIntConsumer<Geometry> action) {
        for (int slot = 0; slot < records.end(); slot++) {
            Batch batch = batch(slot);
            if (batch != null && !batch.levels.isEmpty() && batch.hasBrepEdges()) {
                action.accept(batch.given(), slot);
            }
        }
    }

    public GpuBuffer buffer() {
        return records.buffer();
    }

    public AppearanceTable appearances() {
        return appearances;
    }

    public ObjectBlocks blocks() {
        return blocks;
    }
}
