package dev.vitrine.gpu.internal.memory;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.Submitter;
import dev.vitrine.gpu.internal.memory.DeviceBuffer.Memory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * The commands that bring a device's copies up to date before a graph runs, and the staging memory that they read. One
 * belongs to each frame in flight. Only that frame's thread records, holding the monitor, but any thread that needs
 * an upload may submit the open batch.
 */
public final class Uploads {
    private static final int KEPT_BYTES = 1 << 20;

    private final Device device;

    @GuardedBy("this")
    private final CommandPool pool;

    @GuardedBy("this")
    private final Submitter submitter;

    @GuardedBy("this")
    private final List<DeviceBuffer> spent = new ArrayList<>();

    @GuardedBy("this")
    private @Nullable DeviceBuffer staging;

    @GuardedBy("this")
    private ByteBuffer mapped = ByteBuffer.allocate(0);

    @GuardedBy("this")
    private @Nullable VkCommandBuffer commands;

    @GuardedBy("this")
    private long lastBatch;

    /** The number of the batch that has not been submitted yet, or 0. */
    private volatile long openBatch;

    @GuardedBy("this")
    private long bytes;

    public Uploads(Device device) {
        this.device = device;
        pool = new CommandPool(device, QueueType.GRAPHICS, false, "uploads");
        submitter = new Submitter(device);
    }

    public Device device() {
        return device;
    }

    /** Returns the open command buffer, which runs after all that was submitted before. */
    @GuardedBy("this")
    public VkCommandBuffer commands() {
        if (commands == null) {
            commands = pool.begin();
            Transfers.fullBarrier(commands);
            openBatch = ++lastBatch;
        }
        return commands;
    }

    /** Returns whether {@code number} is that of the batch that is open. */
    boolean isOpen(long number) {
        return number != 0 && number == openBatch;
    }

    synchronized long lastBatch() {
        return lastBatch;
    }

    /** Makes room for {@code size} bytes in {@link #staging}, and returns their offset in it and in {@link #mapped}. */
    @GuardedBy("this")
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

    @GuardedBy("this")
    DeviceBuffer staging() {
        return requireNonNull(staging);
    }

    @GuardedBy("this")
    ByteBuffer mapped() {
        return mapped;
    }

    /** Submits what was recorded. A graph's first barrier orders its work after this. */
    public void submit() {
        submitIfOpen(openBatch);
    }

    /** Returns once this batch has been submitted, by this thread or by another. */
    void submitIfOpen(long number) {
        if (!isOpen(number)) {
            return;
        }
        synchronized (this) {
            if (isOpen(number)) {
                try {
                    if (staging != null) {
                        staging.flush();
                    }
                    submitter.submit(QueueType.GRAPHICS, requireNonNull(commands), VK_NULL_HANDLE);
                } finally {
                    commands = null;
                    openBatch = 0;
                }
            }
        }
    }

    /** Returns the bytes staged since {@link #reset}. */
    public synchronized long bytes() {
        return bytes;
    }

    /** Starts over once the frame has finished, and frees what a large upload took. */
    public synchronized void reset() {
        pool.reset();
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

    public synchronized void close() {
        pool.close();
        spent.forEach(buffer -> buffer.owned().retire());
        if (staging != null) {
            staging.owned().retire();
        }
    }
}
