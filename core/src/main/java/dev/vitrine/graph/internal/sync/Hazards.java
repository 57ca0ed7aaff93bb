package dev.vitrine.graph.internal.sync;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.sync.Cell.Need;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks the stops of a frame and gives each its semaphores and at most one barrier before it. A barrier for a read also
 * serves the reads that follow; none is added where earlier barriers or semaphores do the job; and first transitions
 * join the entry's barrier.
 */
final class Hazards {
    private static final int ANY_ACCESS = Masks.READ_ANY | Masks.WRITE_ANY;

    private final Plan plan;
    private final Route route;
    private final Stop entry;

    /** What the stop at hand takes over from each earlier one. A release and its acquire must name the same range. */
    private final Map<Stop, BarrierDraft> handovers = new LinkedHashMap<>();

    private Hazards(Plan plan, BitSet skippedPasses) {
        this.plan = plan;
        route = new Route(plan, skippedPasses);
        entry = route.stops.get(0);
    }

    static List<Stop> resolve(Plan plan, BitSet skippedPasses) {
        var hazards = new Hazards(plan, skippedPasses);
        hazards.route.stops.forEach(hazards::visit);
        hazards.guardEntry();
        return hazards.route.stops;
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

    private void visit(Stop stop) {
        stop.cells.forEach(this::followOtherLanes);
        stop.connect();
        for (Cell cell : stop.cells) {
            meet(cell);
            cell.advance();
        }
        handovers.forEach((giver, draft) -> {
            for (Transition both : draft.transitions()) {
                giver.after.append(both.withAccess(both.srcAccess(), 0));
                stop.before.append(both.withAccess(0, both.dstAccess()));
            }
        });
        handovers.clear();
    }

    private void followOtherLanes(Cell cell) {
        Need need = cell.need();
        if (cell.write != null) {
            need.stop().follow(cell.write.stop());
        }
        Need following = cell.next + 1 < cell.needs.size() ? cell.needs.get(cell.next + 1) : null;
        boolean releases =
                following != null && !following.discards() && changesOwner(cell, need.stop(), following.stop());
        // Lanes may read side by side, in one layout and one family.
        if (need.writes() != 0
                || need.layout() != cell.layout
                || releases
                || changesOwner(cell, cell.last, need.stop())) {
            cell.reads.forEach(read -> need.stop().follow(read.stop()));
        }
    }

    private void meet(Cell cell) {
        Need need = cell.need();
        boolean keeps = cell.filled && !need.discards();
        boolean foreign = changesOwner(cell, cell.last, need.stop());
        if (keeps && foreign) {
            handOver(cell);
        } else if (cell.layout != need.layout() || (foreign && need.layout() != Masks.LAYOUT_UNDEFINED)) {
            changeLayout(cell, keeps ? cell.layout : Masks.LAYOUT_UNDEFINED);
        } else if (need.stop().step >= 0) {
            order(cell, need);
        }
    }

    private void order(Cell cell, Need need) {
        int reads = need.discards() ? 0 : need.access() & ~Masks.WRITES;
        show(cell.write, cell, reads | need.writes());
        if (need.writes() != 0) {
            cell.reads.forEach(read -> waitFor(read, need));
            for (Cell other : route.evictedBy(cell)) {
                show(other.write, cell, need.writes());
                other.reads.forEach(read -> waitFor(read, need));
            }
        }
    }

    /** Reads in between do not stand for the write: a pass need not make those that it declares. */
    private static void show(@Nullable Pending write, Cell cell, int access) {
        Need need = cell.need();
        Stop stop = need.stop();
        if (write != null && !stop.hasAwaited(write.stop()) && !write.isVisibleTo(stop, need.stages(), access)) {
            Need run = cell.withFollowingReads();
            stop.before.order(write.stages(), run.stages());
            stop.before.publish(write.writes(), run.access());
        }
    }

    private static void waitFor(Pending read, Need need) {
        if (!need.stop().hasAwaited(read.stop()) && !read.precedes(need.stop(), need.writingStages())) {
            need.stop().before.order(read.stages(), need.stages());
        }
    }

    private void changeLayout(Cell cell, int from) {
        Need run = cell.withFollowingReads();
        Stop stop = run.stop();
        List<Cell> evicted = route.evictedBy(cell);
        if (cell.next == 0 && evicted.isEmpty() && stop.lane == Lane.GRAPHICS) {
            entry.before.add(transition(cell, 0, ANY_ACCESS, from, Masks.NO_FAMILY, Masks.NO_FAMILY));
            return;
        }
        int foreign = 0;
        for (Cell other : evicted) {
            foreign |= drain(stop.before, other, stop);
        }
        // By the specification an image barrier's masks reach only its image; the validation layer looks only there.
        stop.before.publish(foreign, foreign == 0 ? 0 : run.access());
        int writes = foreign | drain(stop.before, cell, stop);
        // With nothing to wait for, all came before a wait at all stages, and any stage chains to that.
        stop.before.order(stop.before.srcStages() == 0 ? run.stages() : 0, run.stages());
        stop.before.add(transition(cell, writes, run.access(), from, Masks.NO_FAMILY, Masks.NO_FAMILY));
        cell.overwrite(new Pending(stop, run.stages(), 0, run.access()));
    }

    private void handOver(Cell cell) {
        Need run = cell.withFollowingReads();
        Stop giver = cell.last;
        Stop taker = run.stop();
        int writes = drain(giver.after, cell, giver);
        giver.after.order(giver == entry ? Masks.STAGE_ALL : 0, Masks.STAGE_BOTTOM);
        taker.before.order(run.stages(), run.stages());
        handovers
                .computeIfAbsent(giver, key -> new BarrierDraft())
                .add(transition(cell, writes, run.access(), cell.layout, family(giver), family(taker)));
        cell.overwrite(new Pending(taker, run.stages(), 0, run.access()));
    }

    /** Makes a barrier wait for a cell's uses that semaphores have not put before its stop, and returns their writes. */
    private static int drain(BarrierDraft barrier, Cell cell, Stop stop) {
        for (Pending read : cell.reads) {
            barrier.order(stop.hasAwaited(read.stop()) ? 0 : read.stages(), 0);
        }
        if (cell.write == null || stop.hasAwaited(cell.write.stop())) {
            return 0;
        }
        barrier.order(cell.write.stages(), 0);
        return cell.write.writes();
    }

    /** Imported resources are made for all families at once. */
    private boolean changesOwner(Cell cell, Stop from, Stop to) {
        return from.lane != to.lane
                && family(from) != family(to)
                && plan.resources().get(cell.resource).source().life() != Resource.Life.IMPORTED;
    }

    private int family(Stop stop) {
        return plan.target().queues().family(stop.lane);
    }

    private static Transition transition(Cell cell, int writes, int access, int from, int giver, int taker) {
        return new Transition(
                cell.resource, cell.range, writes, access, from, cell.need().layout(), giver, taker);
    }
}
