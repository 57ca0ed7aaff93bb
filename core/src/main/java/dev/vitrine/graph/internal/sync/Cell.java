package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Touch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mip level of one layer, or a buffer, as {@link Hazards} follows it through a frame. */
final class Cell {
    final int resource;
    final ImageRange range;
    /** What the steps need of it, in order. */
    final List<Need> needs = new ArrayList<>(2);
    /** The reads since the last write. */
    final List<Pending> reads = new ArrayList<>(0);

    int next;
    /** The stop that used it last; at first, the entry. */
    Stop last;

    int layout;
    /** Whether it holds anything worth keeping. */
    boolean filled;
    /** The frame's last write, or change of layout or owner. */
    @Nullable
    Pending write;

    /** All that one stop does to the cell. */
    record Need(Stop stop, int stages, int writingStages, int access, int layout, int endLayout, boolean discards) {
        int writes() {
            return access & Masks.WRITES;
        }

        Need with(int moreStages, int moreAccess, boolean alsoDiscards) {
            return new Need(
                    stop,
                    stages | moreStages,
                    writingStages,
                    access | moreAccess,
                    layout,
                    endLayout,
                    discards && alsoDiscards);
        }
    }

    Cell(int resource, ImageRange range, Stop entry) {
        this.resource = resource;
        this.range = range;
        last = entry;
    }

    void add(Stop stop, Touch touch) {
        int end = needs.size() - 1;
        if (end >= 0 && needs.get(end).stop() == stop) {
            // Only a read shares a cell with another touch, and attachments come first.
            needs.set(end, needs.get(end).with(touch.stages(), touch.access(), touch.discards()));
        } else {
            needs.add(new Need(
                    stop,
                    touch.stages(),
                    touch.writingStages(),
                    touch.access(),
                    touch.layout(),
                    touch.endLayout(),
                    touch.discards()));
            stop.cells.add(this);
        }
    }

    Need need() {
        return needs.get(next);
    }

    /** Widens the next need, if it is a read, to those after it on the same lane and in the same layout. */
    Need withFollowingReads() {
        Need run = need();
        for (int i = next + 1; run.writes() == 0 && i < needs.size(); i++) {
            Need later = needs.get(i);
            if (later.writes() != 0
                    || later.layout() != run.layout()
                    || later.stop().lane != run.stop().lane
                    || later.stop().step < 0) {
                break;
            }
            run = run.with(later.stages(), later.access(), false);
        }
        return run;
    }

    void overwrite(Pending newWrite) {
        write = newWrite;
        reads.clear();
    }

    /** Notes that the next need has been met. */
    void advance() {
        Need need = needs.get(next++);
        if (need.writes() == 0) {
            reads.add(new Pending(need.stop(), need.stages(), 0, 0));
        } else {
            overwrite(new Pending(need.stop(), need.writingStages(), need.writes(), 0));
            filled = true;
        }
        layout = need.endLayout();
        last = need.stop();
    }
}
