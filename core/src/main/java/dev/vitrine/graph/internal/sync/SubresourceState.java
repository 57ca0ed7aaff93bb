package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.ResourceAccess;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mip level of one layer, or a buffer, as {@link Hazards} follows it through a frame. */
final class SubresourceState {
    final int resource;
    final ImageRange range;
    /** What the steps need of it, in order. */
    final List<Need> needs = new ArrayList<>(2);
    /** The reads since the last write. */
    final List<PendingAccess> reads = new ArrayList<>(0);

    int next;
    /** The sync point that used it last; at first, the entry. */
    SyncPoint last;

    int layout;
    /** Whether it holds anything worth keeping. */
    boolean filled;
    /** The frame's last write, or change of layout or owner. */
    @Nullable
    PendingAccess write;

    /** All that one sync point does to the subresource. */
    record Need(
            SyncPoint point, int stages, int writingStages, int access, int layout, int endLayout, boolean discards) {
        int writes() {
            return access & Masks.WRITES;
        }

        Need with(int moreStages, int moreAccess, boolean alsoDiscards) {
            return new Need(
                    point,
                    stages | moreStages,
                    writingStages,
                    access | moreAccess,
                    layout,
                    endLayout,
                    discards && alsoDiscards);
        }
    }

    SubresourceState(int resource, ImageRange range, SyncPoint entry) {
        this.resource = resource;
        this.range = range;
        last = entry;
    }

    void add(SyncPoint point, ResourceAccess resourceAccess) {
        int end = needs.size() - 1;
        if (end >= 0 && needs.get(end).point() == point) {
            // Only a read shares a subresource with another access, and attachments come first.
            needs.set(
                    end,
                    needs.get(end).with(resourceAccess.stages(), resourceAccess.access(), resourceAccess.discards()));
        } else {
            needs.add(new Need(
                    point,
                    resourceAccess.stages(),
                    resourceAccess.writingStages(),
                    resourceAccess.access(),
                    resourceAccess.layout(),
                    resourceAccess.endLayout(),
                    resourceAccess.discards()));
            point.subresources.add(this);
        }
    }

    Need need() {
        return needs.get(next);
    }

    /** Widens the next need, if it is a read, to those after it on the same queue and in the same layout. */
    Need withFollowingReads() {
        Need run = need();
        for (int i = next + 1; run.writes() == 0 && i < needs.size(); i++) {
            Need later = needs.get(i);
            if (later.writes() != 0
                    || later.layout() != run.layout()
                    || later.point().queueType != run.point().queueType
                    || later.point().step < 0) {
                break;
            }
            run = run.with(later.stages(), later.access(), false);
        }
        return run;
    }

    void overwrite(PendingAccess newWrite) {
        write = newWrite;
        reads.clear();
    }

    /** Notes that the next need has been met. */
    void advance() {
        Need need = needs.get(next++);
        if (need.writes() == 0) {
            reads.add(new PendingAccess(need.point(), need.stages(), 0, 0));
        } else {
            overwrite(new PendingAccess(need.point(), need.writingStages(), need.writes(), 0));
            filled = true;
        }
        layout = need.endLayout();
        last = need.point();
    }
}
