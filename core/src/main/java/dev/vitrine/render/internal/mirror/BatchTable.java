package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.detail.MeshDetail;
import dev.vitrine.render.internal.store.GeometryAllocation;
import dev.vitrine.render.internal.store.GeometryStore;
import dev.vitrine.render.internal.store.MaterialStore;
import dev.vitrine.scene.Geometry;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts a world's objects into batches and buckets, and keeps the tables that batches.glsl describes. */
public final class BatchTable {
    public static final int COMMAND_BYTES = 20;

    /** A batch with more clusters than this, counting each object's, chooses levels for whole objects alone. */
    private static final int MOST_CLUSTER_COMMANDS = 8192;

    private static final int RECORD_FLOATS = 16 + MeshDetail.MOST_LEVELS;

    private final GeometryStore geometries;
    private final MaterialStore materials;
    private final Map<Batch.Key, Batch> batches = new LinkedHashMap<>();
    private final List<@Nullable Batch> bySlot = new ArrayList<>();
    private final SlotBuffer records = new SlotBuffer("batches", RECORD_FLOATS);
    private final float[] record = new float[RECORD_FLOATS];
    private final List<Batch> posed = new ArrayList<>();
    private final List<Batch> clustered = new ArrayList<>();
    private Map<Bucket.Key, Bucket> bucketOfKey = Map.of();
    private List<Bucket> buckets = List.of();
    private GpuBuffer commands = GpuBuffer.allocate("empty draw commands", 64 * COMMAND_BYTES);
    private int commandCount;
    private int instanceCount;
    private long posedBytes;
    private long primitives;
    private long triangles;
    private boolean hasLevels;

    BatchTable(GeometryStore geometries, MaterialStore materials) {
        this.geometries = geometries;
        this.materials = materials;
    }

    /** Adds an object. */
    Batch join(Batch.Key key) {
        Batch batch = batches.get(key);
        if (batch == null) {
            batch = new Batch(
                    key,
                    geometries.acquire(new GeometryStore.Key(key.geometry(), key.wide())),
                    materials.acquire(key.material()),
                    records.take());
            batches.put(key, batch);
            if (batch.slot() == bySlot.size()) {
                bySlot.add(null);
            }
            bySlot.set(batch.slot(), batch);
        }
        batch.objects++;
        return batch;
    }

    @Nullable
    Batch at(int slot) {
        return bySlot.get(slot);
    }

    /** Gives a batch of one object the next copy of its geometry, where the last one is. Returns whether it could. */
    boolean rewrite(Batch batch, Batch.Key key) {
        Batch.Key old = batch.key;
        var same = new Batch.Key(
                old.geometry(), key.wide(), key.material(), key.mirrored(), key.selected(), key.coverage(), key.pose());
        if (batch.objects > 1
                || old.pose() != null
                || !same.equals(old)
                || !geometries.rewrite(batch.geometry(), new GeometryStore.Key(key.geometry(), key.wide()))) {
            return false;
        }
        batches.remove(old);
        batches.put(key, batch);
        batch.key = key;
        batch.rest();
        write(batch);
        return true;
    }

    /** Removes an object. */
    void leave(Batch batch) {
        if (--batch.objects == 0) {
            batches.remove(batch.key);
            records.free(batch.slot());
            bySlot.set(batch.slot(), null);
            batch.releaseCopies();
            geometries.release(batch.geometry());
            materials.release(batch.key.material());
        }
    }

    /** Gives each batch its bucket, commands, instances and posed vertices, after anything has come or gone. */
    void layOut() {
        sortIntoBuckets();
        IntBuffer empty = IntBuffer.allocate(commandCount * COMMAND_BYTES / Integer.BYTES);
        posed.clear();
        instanceCount = 0;
        posedBytes = 0;
        int command = 0;
        for (Bucket bucket : buckets) {
            bucket.firstCommand = command;
            for (Batch batch : bucket.batches()) {
                batch.command = command;
                batch.firstInstance = instanceCount;
                batch.baseVertex = bucket.posed()
                        ? reservePosed(batch)
                        : batch.geometry().allocation().firstVertex();
                putCommands(batch, empty.position(command * COMMAND_BYTES / Integer.BYTES));
                instanceCount += batch.objects;
                command += batch.commandCount();
            }
            bucket.commandCount = command - bucket.firstCommand;
            bucket.measure();
        }
        batches.values().forEach(this::write);
        if (commands.size() < command * COMMAND_BYTES) {
            commands.release();
            commands = GpuBuffer.allocate(commands.name(), command * COMMAND_BYTES * 2);
        }
        commands.write(0, empty.array());
    }

    /** A bucket that stays keeps its identity, and so its draw nodes. */
    private void sortIntoBuckets() {
        Map<Bucket.Key, Bucket> old = bucketOfKey;
        old.values().forEach(bucket -> bucket.batches().clear());
        bucketOfKey = new LinkedHashMap<>();
        clustered.clear();
        commandCount = 0;
        hasLevels = false;
        primitives = 0;
        triangles = 0;
        for (Batch batch : batches.values()) {
            GeometryAllocation allocation = batch.material().hasArrived() ? batch.geometry().current : null;
            batch.levels = allocation == null ? List.of() : allocation.levels();
            long clusters = allocation == null ? 0 : (long) allocation.clusterCount() * batch.objects;
            batch.clusterCommands = clusters <= MOST_CLUSTER_COMMANDS ? (int) clusters : 0;
            if (allocation != null) {
                var key = new Bucket.Key(
                        batch.material(),
                        allocation.page(),
                        batch.key.geometry().primitive(),
                        batch.key.wide(),
                        batch.key.selected(),
                        batch.key.coverage(),
                        batch.key.mirrored(),
                        batch.key.pose() != null);
                bucketOfKey
                        .computeIfAbsent(key, same -> old.containsKey(same) ? old.get(same) : new Bucket(same))
                        .batches()
                        .add(batch);
                commandCount += batch.commandCount();
                primitives += (long) batch.objects * batch.key.geometry().primitiveCount();
                boolean faces = batch.key.wide() || batch.key.geometry().primitive() == Geometry.Primitive.TRIANGLES;
                triangles += faces ? (long) batch.objects * batch.levels.get(0).indexCount() / 3 : 0;
                hasLevels |= batch.levels.size() > 1;
            }
            if (batch.clusterCommands > 0) {
                clustered.add(batch);
            }
        }
        buckets = bucketOfKey.values().stream()
                .sorted(Comparator.comparingInt(bucket -> bucket.material().rank()))
                .toList();
    }

    private static void putCommands(Batch batch, IntBuffer dest) {
        int firstIndex = batch.geometry().allocation().firstIndex;
        for (MeshDetail.Level level : batch.levels) {
            dest.put(level.indexCount())
                    .put(0)
                    .put(firstIndex + level.firstIndex())
                    .put(batch.baseVertex)
                    .put(batch.firstInstance);
        }
        if (batch.clusterCommands > 0) {
            dest.put(0).put(0).put(firstIndex).put(batch.baseVertex).put(batch.firstInstance);
        }
    }

    /** Vertex forms share the posed buffer, so each geometry starts at a multiple of its own stride. */
    private int reservePosed(Batch batch) {
        int stride = batch.geometry().allocation().page().form().stride();
        int first = (int) ((posedBytes + stride - 1) / stride);
        posedBytes = ((long) first + batch.geometry().source().vertexCount()) * stride;
        posed.add(batch);
        return first;
    }

    void write(Batch batch) {
        for (int axis = 0; axis < 3; axis++) {
            record[axis] = batch.box[axis] / 2 + batch.box[axis + 3] / 2;
            record[axis + 4] = batch.box[axis + 3] / 2 - batch.box[axis] / 2 + Math.ulp(record[axis]);
        }
        List<MeshDetail.Level> levels = batch.levels;
        GeometryAllocation allocation = batch.geometry().current;
        record[3] = Float.intBitsToFloat(batch.command);
        record[7] = Float.intBitsToFloat(batch.firstInstance);
        record[8] = Float.intBitsToFloat(levels.size());
        record[9] = Float.intBitsToFloat(batch.clusterCommands > 0 ? MeshDetail.CLUSTER_LEVELS : 0);
        record[10] = Float.intBitsToFloat(allocation == null ? 0 : allocation.firstIndex);
        record[11] = Float.intBitsToFloat(levels.isEmpty() ? 0 : levels.get(0).indexCount());
        for (int i = 0; i < levels.size(); i++) {
            record[12 + i] = levels.get(i).error();
        }
        record[12 + MeshDetail.MOST_LEVELS] =
                allocation == null || batch.key.pose() != null ? MeshDetail.NO_RADIUS : allocation.radius;
        // An outline shows through what hides it, and wide lines and points reach beyond their boxes.
        boolean seen = batch.key.selected()
                || batch.key.wide()
                || (batch.given().primitive() == Geometry.Primitive.POINTS
                        && batch.key.material().values.pointSize() > 2);
        record[13 + MeshDetail.MOST_LEVELS] = seen ? 1 : 0;
        records.write(batch.slot(), record);
    }

    List<Bucket> buckets() {
        return buckets;
    }

    public List<Batch> posed() {
        return posed;
    }

    public List<Batch> clustered() {
        return clustered;
    }

    /** Returns whether anything can be drawn in less than full detail. */
    public boolean hasLevels() {
        return hasLevels;
    }

    public GpuBuffer buffer() {
        return records.buffer();
    }

    /** Returns the indirect commands, with no instances. */
    public GpuBuffer commands() {
        return commands;
    }

    public int commandCount() {
        return commandCount;
    }

    public int size() {
        return batches.size();
    }

    /** Returns the triangles, lines and points of all objects, in full detail. */
    public long primitives() {
        return primitives;
    }

    /** Returns the triangles that drawing all objects in full detail would take, those of wide lines among them. */
    public long triangles() {
        return triangles;
    }

    public int instanceCount() {
        return instanceCount;
    }

    public long posedBytes() {
        return posedBytes;
    }

    void releaseCopies() {
        records.buffer().release();
        commands.release();
        posed.forEach(Batch::releaseCopies);
    }
}
