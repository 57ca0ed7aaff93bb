package dev.vitrine.graph.internal.sync;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.sync.SubresourceState.Need;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks the sync points of a frame and gives each its semaphores and at most one barrier before it. A barrier for a read also
 * serves the reads that follow; none is added where earlier barriers or semaphores do the job; and first transitions
 * join the entry's barrier.
 */
final class Hazards {
    private static final int ANY_ACCESS = Masks.READ_ANY | Masks.WRITE_ANY;

    private final Plan plan;
    private final SyncPoints syncPoints;
    private final SyncPoint entry;

    /** What the sync point at hand takes over from each earlier one. A release and its acquire must name the same range. */
    private final Map<SyncPoint, BarrierDraft> handovers = new LinkedHashMap<>();

    private Hazards(Plan plan, BitSet skippedPasses) {
        this.plan = plan;
        syncPoints = new SyncPoints(plan, skippedPasses);
        entry = syncPoints.points.get(0);
    }

    static List<SyncPoint> resolve(Plan plan, BitSet skippedPasses) {
        var hazards = new Hazards(plan, skippedPasses);
        hazards.syncPoints.points.forEach(hazards::visit);
        hazards.guardEntry();
        return hazards.syncPoints.points;
    }

    /** Puts the frame after all that was submitted before it, unless its semaphores do. */
    private void guardEntry() {
        if (entry.before.hasTransitions()
                || entry.after.hasTransitions()
                || !requireNonNull(entry.next).hasAwaited(entry)) {
            entry.before.order(Masks.STAGE_ALL, Masks.STAGE_ALL);
            entry.before.publish(Masks.WRITE_ANY, ANY_ACCESS);
        }
    }

    private void visit(SyncPoint point) {
        point.subresources.forEach(this::followOtherQueues);
        point.connect();
        for (SubresourceState subresource : point.subresources) {
            meet(subresource);
            subresource.advance();
        }
        handovers.forEach((giver, draft) -> {
            for (Transition both : draft.transitions()) {
                giver.after.append(both.withAccess(both.srcAccess(), 0));
                point.before.append(both.withAccess(0, both.dstAccess()));
            }
        });
        handovers.clear();
    }

    private void followOtherQueues(SubresourceState subresource) {
        Need need = subresource.need();
        if (subresource.write != null) {
            need.point().follow(subresource.write.point());
        }
        Need following =
                subresource.next + 1 < subresource.needs.size() ? subresource.needs.get(subresource.next + 1) : null;
        boolean releases = following != null
                && !following.discards()
                && changesOwner(subresource, need.point(), following.point());
        // Queues may read side by side, in one layout and one family.
        if (need.writes() != 0
                || need.layout() != subresource.layout
                || releases
                || changesOwner(subresource, subresource.last, need.point())) {
            subresource.reads.forEach(read -> need.point().follow(read.point()));
        }
    }

    private void meet(SubresourceState subresource) {
        Need need = subresource.need();
        boolean keeps = subresource.filled && !need.discards();
        boolean foreign = changesOwner(subresource, subresource.last, need.point());
        if (keeps && foreign) {
            handOver(subresource);
        } else if (subresource.layout != need.layout() || (foreign && need.layout() != Masks.LAYOUT_UNDEFINED)) {
            changeLayout(subresource, keeps ? subresource.layout : Masks.LAYOUT_UNDEFINED);
        } else if (need.point().step >= 0) {
            order(subresource, need);
        }
    }

    private void order(SubresourceState subresource, Need need) {
        int reads = need.discards() ? 0 : need.access() & ~Masks.WRITES;
        show(subresource.write, subresource, reads | need.writes());
        if (need.writes() != 0) {
            subresource.reads.forEach(read -> waitFor(read, need));
            for (SubresourceState other : syncPoints.evictedBy(subresource)) {
                show(other.write, subresource, need.writes());
                other.reads.forEach(read -> waitFor(read, need));
            }
        }
    }

    /** Reads in between do not stand for the write: a pass need not make those that it declares. */
    private static void show(@Nullable PendingAccess write, SubresourceState subresource, int access) {
        Need need = subresource.need();
        SyncPoint point = need.point();
        if (write != null && !point.hasAwaited(write.point()) && !write.isVisibleTo(point, need.stages(), access)) {
            Need run = subresource.withFollowingReads();
            point.before.order(write.stages(), run.stages());
            point.before.publish(write.writes(), run.access());
        }
    }

    private static void waitFor(PendingAccess read, Need need) {
        if (!need.point().hasAwaited(read.point()) && !read.precedes(need.point(), need.writingStages())) {
            need.point().before.order(read.stages(), need.stages());
        }
    }

    private void changeLayout(SubresourceState subresource, int from) {
        Need run = subresource.withFollowingReads();
        SyncPoint point = run.point();
        List<SubresourceState> evicted = syncPoints.evictedBy(subresource);
        if (subresource.next == 0 && evicted.isEmpty() && point.queueType == QueueType.GRAPHICS) {
            entry.before.add(transition(subresource, 0, ANY_ACCESS, from, Masks.NO_FAMILY, Masks.NO_FAMILY));
            return;
        }
        int foreign = 0;
        for (SubresourceState other : evicted) {
            foreign |= drain(point.before, other, point);
        }
        // By the specification an image barrier's masks reach only its image; the validation layer looks only there.
        point.before.publish(foreign, foreign == 0 ? 0 : run.access());
        int writes = foreign | drain(point.before, subresource, point);
        // With nothing to wait for, all came before a wait at all stages, and any stage chains to that.
        point.before.order(point.before.srcStages() == 0 ? run.stages() : 0, run.stages());
        point.before.add(transition(subresource, writes, run.access(), from, Masks.NO_FAMILY, Masks.NO_FAMILY));
        subresource.overwrite(new PendingAccess(point, run.stages(), 0, run.access()));
    }

    private void handOver(SubresourceState subresource) {
        Need run = subresource.withFollowingReads();
        SyncPoint giver = subresource.last;
        SyncPoint taker = run.point();
        int writes = drain(giver.after, subresource, giver);
        giver.after.order(giver == entry ? Masks.STAGE_ALL : 0, Masks.STAGE_BOTTOM);
        taker.before.order(run.stages(), run.stages());
        handovers
                .computeIfAbsent(giver, key -> new BarrierDraft())
                .add(transition(subresource, writes, run.access(), subresource.layout, family(giver), family(taker)));
        subresource.overwrite(new PendingAccess(taker, run.stages(), 0, run.access()));
    }

    /** Makes a barrier wait for a subresource's uses that semaphores have not put before its sync point, and returns their writes. */
    private static int drain(BarrierDraft barrier, SubresourceState subresource, SyncPoint point) {
        for (PendingAccess read : subresource.reads) {
            barrier.order(point.hasAwaited(read.point()) ? 0 : read.stages(), 0);
        }
        if (subresource.write == null || point.hasAwaited(subresource.write.point())) {
            return 0;
        }
        barrier.order(subresource.write.stages(), 0);
        return subresource.write.writes();
    }

    /** Imported resources are made for all families at once. */
    private boolean changesOwner(SubresourceState subresource, SyncPoint from, SyncPoint to) {
        return from.queueType != to.queueType
                && family(from) != family(to)
                && plan.resources().get(subresource.resource).source().life() != Resource.Life.IMPORTED;
    }

    private int family(SyncPoint point) {
        return plan.target().queues().family(point.queueType);
    }

    private static Transition transition(
            SubresourceState subresource, int writes, int access, int from, int giver, int taker) {
        return new Transition(
                subresource.resource,
                subresource.range,
                writes,
                access,
                from,
                subresource.need().layout(),
                giver,
                taker);
    }
}
