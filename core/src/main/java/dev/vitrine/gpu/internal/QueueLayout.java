package dev.vitrine.gpu.internal;

import java.util.stream.Stream;

/** The queue that serves each lane. */
public record QueueLayout(Place graphics, Place compute, Place transfer) {
    /** One queue of one family. */
    public record Place(int family, int index) {}

    public Place of(Lane lane) {
        return switch (lane) {
            case GRAPHICS -> graphics;
            case COMPUTE -> compute;
            case TRANSFER -> transfer;
        };
    }

    public int family(Lane lane) {
        return of(lane).family();
    }

    /** Returns the families in use, each once. */
    public int[] families() {
        return Stream.of(graphics, compute, transfer)
                .mapToInt(Place::family)
                .distinct()
                .toArray();
    }
}
