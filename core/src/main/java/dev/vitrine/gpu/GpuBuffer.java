package dev.vitrine.gpu;

import dev.vitrine.gpu.internal.memory.BufferRange;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import java.nio.ByteBuffer;

/**
 * Bytes that the host writes and shaders read, as uniforms, storage, vertices, indices or indirect commands. It starts
 * as zeros, and each device fetches the 4 KiB blocks that changed when it next draws with it. Any thread may call. The
 * devices' copies go when it is collected, or at {@link #release}.
 */
public final class GpuBuffer implements BufferSource {
    static {
        HostBuffer.ACCESSOR.install(buffer -> buffer.host);
    }

    private final HostBuffer host;

    private GpuBuffer(String name, int bytes) {
        if (bytes < 4 || bytes % 4 != 0) {
            throw new IllegalArgumentException(
                    "The size of buffer '" + name + "' must be a positive multiple of 4 bytes, not " + bytes + ".");
        }
        host = new HostBuffer(name, bytes);
    }

    /**
     * Makes a buffer of zeros. The name shows in errors and debuggers.
     *
     * @throws IllegalArgumentException unless the size is a positive multiple of 4
     */
    public static GpuBuffer allocate(String name, int bytes) {
        return new GpuBuffer(name, bytes);
    }

    /**
     * Makes a buffer that holds just these values.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static GpuBuffer ofFloats(String name, float... values) {
        return allocate(name, values.length * Float.BYTES).write(0, values);
    }

    /**
     * Makes a buffer that holds just these values.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static GpuBuffer ofInts(String name, int... values) {
        return allocate(name, values.length * Integer.BYTES).write(0, values);
    }

    /** Returns the name that errors and debuggers show. */
    public String name() {
        return host.name();
    }

    /** Returns the size in bytes. */
    public int size() {
        return host.size();
    }

    /**
     * Writes the values at a byte offset.
     *
     * @throws IndexOutOfBoundsException if they do not fit, and then nothing is written
     */
    public GpuBuffer write(int offset, float[] values) {
        host.write(offset, values);
        return this;
    }

    /**
     * Writes the values at a byte offset.
     *
     * @throws IndexOutOfBoundsException if they do not fit, and then nothing is written
     */
    public GpuBuffer write(int offset, int[] values) {
        host.write(offset, values);
        return this;
    }

    /**
     * Writes the remaining bytes at a byte offset, and leaves their position as it is. Devices are little-endian.
     *
     * @throws IndexOutOfBoundsException if they do not fit, and then nothing is written
     */
    public GpuBuffer write(int offset, ByteBuffer bytes) {
        host.write(offset, bytes);
        return this;
    }

    /**
     * Returns a part, to bind on its own. Uniforms and storage must start at a multiple of 256 bytes.
     *
     * @throws IndexOutOfBoundsException if the part does not lie within the buffer
     */
    public BufferSource range(int offset, int bytes) {
        host.requireInside(offset, bytes);
        return new BufferRange(this, offset, bytes);
    }

    /** Frees the devices' copies, once frames under way are done with them. A later use makes new ones. */
    public void release() {
        host.release();
    }

    @Override
    public String toString() {
        return name();
    }
}
