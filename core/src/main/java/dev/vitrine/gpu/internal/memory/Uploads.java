package dev.vitrine.gpu.internal.memory;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.gpu.internal.Submitter;
import dev.vitrine.gpu.internal.memory.DeviceBuffer.Memory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * The commands that bring a device's copies up to date before a graph runs, and the staging memory that they read. One
 * belongs to each frame in flight. The caller holds the device's monitor from {@link #commands} to {@link #submit}.
 */
public final class Uploads {
    private static final int KEPT_BYTES = 1 << 20;
    private static final AtomicLong NUMBERS = new AtomicLong();

    private final Device device;
    private final CommandPool pool;
    private final Submitter submitter;
    private final List<DeviceBuffer> spent = new ArrayList<>();
    private @Nullable DeviceBuffer staging;
    private ByteBuffer mapped = ByteBuffer.allocate(0);
    private @Nullable VkCommandBuffer commands;
    private long batchNumber;
    private long bytes;

    public Uploads(Device device, CommandPool pool) {
        this.device = device;
        this.pool = pool;
        submitter = new Submitter(device);
    }

    public Device device() {
        return device;
    }

    /** Returns the open command buffer, which runs after all that was submitted before. */
    public VkCommandBuffer commands() {
        if (commands == null) {
            commands = pool.begin();
            Transfers.fullBarrier(commands);
            batchNumber = NUMBERS.incrementAndGet();
        }
        return commands;
    }

    /** Returns whether {@code number} is that of the batch that is open. */
    boolean isOpen(long number) {
        return commands != null && number == batchNumber;
    }

    long batch() {
        return batchNumber;
    }

    /** Makes room for {@code size} bytes in {@link #staging}, and returns their offset in it and in {@link #mapped}. */
    int reserve(int size) {
        int offset = mapped.position() + 15 & ~15;
        if (staging == null || (long) offset + size > mapped.capacity()) {
            if (staging != null) {
                staging.flush();
                spent.add(staging);
                staging = null;
            }
            staging = new DeviceBuffer(
                    device, "staging", Math.max(size, KEPT_BYTES), VK_BUFFER_USAGE_TRANSFER_SRC_BIT, Memory.UPLOAD);
            mapped = staging.mapped();
            offset = 0;
        }
        mapped.position(offset + size);
        bytes += size;
        return offset;
    }

    DeviceBuffer staging() {
        return requireNonNull(staging);
    }

    ByteBuffer mapped() {
        return mapped;
    }

    /** Submits what was recorded. A graph's first barrier orders its work after this. */
    public void submit() {
        VkCommandBuffer recorded = commands;
        if (recorded != null) {
            commands = null;
            if (staging != null) {
                staging.flush();
            }
            submitter.submit(Lane.GRAPHICS, recorded, VK_NULL_HANDLE);
        }
    }

    /** Returns the bytes staged since {@link #reset}. */
    public long bytes() {
        return bytes;
    }

    /** Starts over once the frame has finished, and frees what a large upload took. */
    public void reset() {
        if (staging != null && staging.size() > 16L * KEPT_BYTES) {
            spent.add(staging);
            staging = null;
        }
        for (int i = 0; i < spent.size(); i++) {
            spent.get(i).owned().retire();
        }
        spent.clear();
        mapped.clear();
        bytes = 0;
    }

    public void close() {
        reset();
        if (staging != null) {
            staging.owned().retire();
        }
    }
}
