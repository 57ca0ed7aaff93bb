package dev.vitrine.gpu.internal;

/** The kind of queue that work is submitted to. On a device with few queues, several types share one. */
public enum QueueType {
    GRAPHICS,
    COMPUTE,
    TRANSFER
}
