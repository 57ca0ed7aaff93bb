package dev.vitrine.gpu.internal.memory;

import java.util.concurrent.atomic.AtomicLong;

/** The original of a buffer or an image, which holds no Vulkan object. */
public sealed interface HostObject permits HostBuffer, HostImage {
    String name();

    /** Returns a number that grows whenever the host changes the contents. */
    long version();

    /** Counts the runs of graphs that wrote it, on any device. */
    AtomicLong deviceWrites();

    /** Returns the device's copy, recording whatever brings it up to date. */
    DeviceObject on(Uploads uploads);
}
