package dev.vitrine.gpu.internal.memory;

import dev.vitrine.gpu.internal.Lifetimes;

/** A buffer or an image on one device. */
public sealed interface DeviceObject permits DeviceBuffer, DeviceImage {
    long handle();

    Lifetimes.Owned owned();
}
