package dev.vitrine.graph.hazards;

import dev.vitrine.graph.internal.plan.Barrier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A buffer, or one mip level of one layer of an image, as the device would have it. */
final class Subresource {
    final String name;
    final List<Event> writes = new ArrayList<>();
    final List<Event> reads = new ArrayList<>();

    int layout;
    /** The queue family that owns it, or -1. */
    int owner = -1;
    /** The release that waits for its acquire. */
    Barrier.Transition released;
    /** Whether its memory has been its own since it was last written. */
    boolean resident;
    /** Null where Vulkan calls the contents undefined. */
    Content content;

    /** What a pass wrote in a frame. */
    record Content(String pass, int frame) {
        static final Content INITIAL = new Content("", -1);
    }

    Subresource(String name) {
        this.name = name;
    }

    void forEachEvent(Consumer<Event> action) {
        writes.forEach(action);
        reads.forEach(action);
    }

    void replaceEvents(List<Event> written) {
        writes.clear();
        reads.clear();
        writes.addAll(written);
    }

    @Override
    public String toString() {
        return name;
    }
}
