package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.vulkan.VK10.vkCmdFillBuffer;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.internal.Accessor;
import dev.vitrine.gpu.internal.Device;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The bytes of a {@link GpuBuffer}, with the version at which each block was last written. */
public final class HostBuffer implements HostObject {
    public static final Accessor<GpuBuffer, HostBuffer> ACCESSOR = new Accessor<>();

    private static final int BLOCK = 4096;

    private final String name;
    private final int size;

    @GuardedBy("this")
    private final long[] written;

    private final DeviceCopies<DeviceBuffer> copies = DeviceCopies.of(this);
    private final DeviceCopy.Updater<DeviceBuffer> updater = this::update;
    private final AtomicLong deviceWrites = new AtomicLong();

    /** Grows to the last block written, so that a buffer that only the device fills takes no host memory. */
    @GuardedBy("this")
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    private volatile long version;

    public HostBuffer(String name, int size) {
        this.name = name;
        this.size = size;
        written = new long[(size - 1) / BLOCK + 1];
    }

    @Override
    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    @Override
    public long version() {
        return version;
    }

    public synchronized void write(int offset, float[] values) {
        touch(offset, values.length * (long) Float.BYTES);
        for (int i = 0; i < values.length; i++) {
            bytes.putFloat(offset + i * Float.BYTES, values[i]);
        }
    }

    public synchronized void write(int offset, int[] values) {
        touch(offset, values.length * (long) Integer.BYTES);
        for (int i = 0; i < values.length; i++) {
            bytes.putInt(offset + i * Integer.BYTES, values[i]);
        }
    }

    public synchronized void write(int offset, ByteBuffer values) {
        touch(offset, values.remaining());
        bytes.put(offset, values, values.position(), values.remaining());
    }

    /** Reads back what the host has written. */
    public synchronized void read(int offset, float[] dest) {
        for (int i = 0; i < dest.length; i++) {
            dest[i] = bytes.getFloat(offset + i * Float.BYTES);
        }
    }

    /** Returns what the host has written, up to the last block. */
    public synchronized ByteBuffer written() {
        return bytes.asReadOnlyBuffer();
    }

    public void requireInside(int offset, long count) {
        if (offset < 0 || count < 0 || offset + count > size) {
            throw new IndexOutOfBoundsException(
                    count + " bytes at " + offset + " lie outside buffer '" + name + "', which has " + size + ".");
        }
    }

    @GuardedBy("this")
    private void touch(int offset, long count) {
        requireInside(offset, count);
        long end = (offset + count + BLOCK - 1) / BLOCK * BLOCK;
        if (Math.min(end, size) > bytes.capacity()) {
            int capacity = (int) Math.min(size, Math.max(end, bytes.capacity() * 2L));
            bytes = ByteBuffer.wrap(Arrays.copyOf(bytes.array(), capacity)).order(ByteOrder.LITTLE_ENDIAN);
        }
        long next = version + 1;
        Arrays.fill(written, offset / BLOCK, (int) (end / BLOCK), next);
        version = next;
    }

    @Override
    public DeviceBuffer on(Uploads uploads) {
        Device device = uploads.device();
        DeviceCopy<DeviceBuffer> copy = copies.on(device);
        if (copy == null) {
            copy = copies.add(
                    device, new DeviceBuffer(device, name, size, DeviceBuffer.ANY_USE, DeviceBuffer.Memory.SHARED));
        }
        return copy.upToDate(version, uploads, updater);
    }

    private long update(DeviceBuffer copy, long copyVersion, Uploads uploads) {
        // In this order, a thread that writes to the buffer never waits for a queue.
        synchronized (uploads) {
            synchronized (this) {
                VkCommandBuffer commands = uploads.commands();
                long known = Math.max(copyVersion, 0);
                int block = 0;
                while (block < written.length) {
                    boolean stale = written[block] > known;
                    int start = block * BLOCK;
                    while (block < written.length && (written[block] > known) == stale) {
                        block++;
                    }
                    int length = (int) Math.min((long) block * BLOCK, size) - start;
                    if (stale) {
                        int offset = uploads.reserve(length);
                        uploads.mapped().put(offset, bytes, start, length);
                        Transfers.copy(commands, uploads.staging().handle(), offset, copy.handle(), start, length);
                    } else if (copyVersion == DeviceCopy.EMPTY) {
                        vkCmdFillBuffer(commands, copy.handle(), start, length, 0);
                    }
                }
                return version;
            }
        }
    }

    @Override
    public AtomicLong deviceWrites() {
        return deviceWrites;
    }

    public void release() {
        copies.run();
    }
}
