package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Touch;
import java.util.ArrayList;
import java.util.List;

/** One mip level of one layer, or a buffer, as {@link Hazards} follows it through a frame. */
final class Cell {
    final int resource;
    final ImageRange range;

    /** What the steps need of it, in order. */
    final List<Need> needs = new ArrayList<>(2);

    int next;
    int lastStop;
    int layout;

    /** Whether it holds anything worth keeping. */
    boolean filled;

    /** The stages of the last write and of the reads since, unless a semaphore or the entry has settled them. */
    int stages;

    /** The accesses of that write. */
    int writes;

    /** Whether the reads up to the next write or change of layout or lane have been seen to. */
    boolean readable = true;

    /** All that one stop does to the cell. */
    record Need(int stop, int stages, int access, int layout, int endLayout, boolean discards) {
        boolean writes() {
            return (access & Masks.WRITES) != 0;
        }
    }

    Cell(int resource, ImageRange range) {
        this.resource = resource;
        this.range = range;
    }

    /** Adds a touch, and returns whether it is the stop's first of this cell. */
    boolean add(int stop, Touch touch) {
        Need last = needs.isEmpty() ? null : needs.get(needs.size() - 1);
        if (last == null || last.stop() != stop) {
            needs.add(new Need(
                    stop, touch.stages(), touch.access(), touch.layout(), touch.endLayout(), touch.discards()));
            return true;
        }
        needs.set(
                needs.size() - 1,
                new Need(
                        stop,
                        last.stages() | touch.stages(),
                        last.access() | touch.access(),
                        last.layout(),
                        last.endLayout(),
                        last.discards() && touch.discards()));
        return false;
    }
}
