package dev.vitrine.gpu.internal;

/** A line of work that may overlap with the others. On a device with few queues, lanes share one. */
public enum Lane {
    GRAPHICS,
    COMPUTE,
    TRANSFER
}
