package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts a world's objects into batches and buckets, and keeps the tables that batches.glsl describes. */
public final class BatchTable {
    public static final int COMMAND_BYTES = 20;

    private final GeometryStore geometries;
    private final MaterialStore materials;
    private final Map<Batch.Key, Batch> batches = new HashMap<>();
    private final Map<Bucket.Key, Bucket> bucketOfKey = new LinkedHashMap<>();
    private final SlotBuffer records = new SlotBuffer("batches", 8);
    private final float[] record = new float[8];
    private final List<Batch> posed = new ArrayList<>();
    private List<Bucket> buckets = List.of();
    private GpuBuffer commands = GpuBuffer.allocate("empty draw commands", 64 * COMMAND_BYTES);
    private int instanceCount;
    private long posedBytes;

    BatchTable(GeometryStore geometries, MaterialStore materials) {
        this.geometries = geometries;
        this.materials = materials;
    }

    /** Adds an object. */
    Batch join(Batch.Key key) {
        Batch batch = batches.computeIfAbsent(key, this::create);
        batch.objects++;
        return batch;
    }

    private Batch create(Batch.Key key) {
        StoredGeometry geometry = geometries.acquire(key.geometry());
        var bucketKey = new Bucket.Key(
                materials.acquire(key.material()),
                geometry.page(),
                key.geometry().primitive(),
                key.mirrored(),
                key.pose() != null);
        Bucket bucket = bucketOfKey.computeIfAbsent(bucketKey, Bucket::new);
        var batch = new Batch(key, bucket, geometry, records.take());
        bucket.batches().add(batch);
        return batch;
    }

    /** Removes an object. */
    void leave(Batch batch) {
        if (--batch.objects > 0) {
            return;
        }
        batches.remove(batch.key);
        batch.bucket.batches().remove(batch);
        if (batch.bucket.batches().isEmpty()) {
            bucketOfKey.remove(batch.bucket.key);
        }
        records.free(batch.slot());
        batch.releaseCopies();
        geometries.release(batch.geometry());
        materials.release(batch.key.material());
    }

    /** Gives each batch its command, its instances and its posed vertices, after objects have come or gone. */
    void layOut() {
        buckets = bucketOfKey.values().stream()
                .sorted(Comparator.comparingInt(bucket -> bucket.material().rank()))
                .toList();
        IntBuffer empty = IntBuffer.allocate(batches.size() * COMMAND_BYTES / Integer.BYTES);
        posed.clear();
        instanceCount = 0;
        posedBytes = 0;
        int command = 0;
        for (Bucket bucket : buckets) {
            bucket.firstCommand = command;
            for (Batch batch : bucket.batches()) {
                batch.command = command++;
                batch.firstInstance = instanceCount;
                batch.baseVertex =
                        bucket.posed() ? reservePosed(batch) : batch.geometry().firstVertex();
                instanceCount += batch.objects;
                empty.put(StoredGeometry.indexCount(batch.key.geometry())).put(0);
                empty.put(batch.geometry().firstIndex).put(batch.baseVertex).put(batch.firstInstance);
                write(batch);
            }
        }
        if (commands.size() < command * COMMAND_BYTES) {
            commands.release();
            commands = GpuBuffer.allocate(commands.name(), command * COMMAND_BYTES * 2);
        }
        commands.write(0, empty.array());
    }

    /** Vertex forms share the posed buffer, so each geometry starts at a multiple of its own stride. */
    private int reservePosed(Batch batch) {
        int stride = batch.bucket.page().form().stride();
        int first = (int) ((posedBytes + stride - 1) / stride);
        posedBytes = ((long) first + batch.key.geometry().vertexCount()) * stride;
        posed.add(batch);
        return first;
    }

    void write(Batch batch) {
        for (int axis = 0; axis < 3; axis++) {
            record[axis] = batch.box[axis] / 2 + batch.box[axis + 3] / 2;
            record[axis + 4] = batch.box[axis + 3] / 2 - batch.box[axis] / 2 + Math.ulp(record[axis]);
        }
        record[3] = Float.intBitsToFloat(batch.command);
        record[7] = Float.intBitsToFloat(batch.firstInstance);
        records.write(batch.slot(), record);
    }

    List<Bucket> buckets() {
        return buckets;
    }

    public List<Batch> posed() {
        return posed;
    }

    public GpuBuffer buffer() {
        return records.buffer();
    }

    /** Returns the indirect commands, with no instances. */
    public GpuBuffer commands() {
        return commands;
    }

    public int commandCount() {
        return batches.size();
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
