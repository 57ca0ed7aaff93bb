package dev.vitrine.gpu.internal;

import java.util.stream.Stream;

/** The queue that serves each queue type. */
public record QueueLayout(Place graphics, Place compute, Place transfer) {
    /** One queue of one family. */
    public record Place(int family, int index) {}

    public Place of(QueueType queueType) {
        return switch (queueType) {
            case GRAPHICS -> graphics;
            case COMPUTE -> compute;
            case TRANSFER -> transfer;
        };
    }

    public int family(QueueType queueType) {
        return of(queueType).family();
    }

    /** Returns the families in use, each once. */
    public int[] families() {
        return Stream.of(graphics, compute, transfer)
                .mapToInt(Place::family)
                .distinct()
                .toArray();
    }
}
