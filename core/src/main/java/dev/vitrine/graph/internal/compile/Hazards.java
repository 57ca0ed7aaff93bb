package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.compile.Cell.Need;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.Step;
import dev.vitrine.graph.internal.plan.Touch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks the steps of a frame and gives each at most one barrier before it. A barrier for a read also serves the reads
 * that follow; none is added where an earlier one already does the job; and first transitions join the entry's barrier.
 */
final class Hazards {
    private static final int ANY_ACCESS = Masks.READ_ANY | Masks.WRITE_ANY;

    private final Plan plan;
    private final Cells numbers;
    private final @Nullable Cell[] cells;
    private final List<Stop> stops = new ArrayList<>();
    private final List<List<Cell>> touched = new ArrayList<>();

    /** For each resource, the stages and the writes of all its uses so far, and the last stop among them. */
    private final int[] usedStages;

    private final int[] usedWrites;
    private final int[] usedUntil;

    private Hazards(Plan plan) {
        this.plan = plan;
        numbers =
                new Cells(plan.resources().stream().map(PlannedResource::whole).toList());
        cells = new Cell[numbers.count()];
        usedStages = new int[plan.resources().size()];
        usedWrites = new int[usedStages.length];
        usedUntil = new int[usedStages.length];
    }

    static List<Stop> resolve(Plan plan, BitSet skippedPasses) {
        var hazards = new Hazards(plan);
        hazards.gather(skippedPasses);
        for (int i = 1; i < hazards.stops.size(); i++) {
            for (Cell cell : hazards.touched.get(i)) {
                hazards.meet(cell);
            }
        }
        return hazards.stops;
    }

    private void gather(BitSet skippedPasses) {
        Stop entry = add(Lane.GRAPHICS, -1, List.of());
        entry.before.order(Masks.STAGE_ALL, Masks.STAGE_ALL);
        entry.before.publish(Masks.WRITE_ANY, ANY_ACCESS);
        var used = new BitSet();
        for (int i = 0; i < plan.steps().size(); i++) {
            Step step = plan.steps().get(i);
            if (!skippedPasses.get(step.passes().get(0))) {
                add(step.lane(), i, step.touches()).follow(Lane.GRAPHICS, 0);
                step.touches().forEach(touch -> used.set(touch.resource()));
            }
        }
        List<Touch> rests = used.stream()
                .filter(i -> plan.resources().get(i).lasting())
                .mapToObj(i -> {
                    PlannedResource resource = plan.resources().get(i);
                    int layout = resource.restLayout();
                    return new Touch(i, resource.whole(), Masks.STAGE_ALL, Masks.READ_ANY, layout, layout, false);
                })
                .toList();
        Stop exit = add(Lane.GRAPHICS, -1, rests);
        for (int i = 0; i < stops.size(); i++) {
            exit.follow(stops.get(i).lane, i);
        }
    }

    private Stop add(Lane lane, int step, List<Touch> touches) {
        List<Cell> mine = new ArrayList<>();
        for (Touch touch : touches) {
            ImageRange range = touch.range();
            for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
                for (int mip = range.mip(); mip < range.mip() + range.mips(); mip++) {
                    Cell cell = cell(touch.resource(), mip, layer);
                    if (cell.add(stops.size(), touch)) {
                        mine.add(cell);
                    }
                }
            }
        }
        var stop = new Stop(lane, step);
        touched.add(mine);
        stops.add(stop);
        return stop;
    }

    private Cell cell(int resource, int mip, int layer) {
        int number = numbers.of(resource, mip, layer);
        Cell cell = cells[number];
        if (cell == null) {
            PlannedResource planned = plan.resources().get(resource);
            cell = new Cell(resource, new ImageRange(mip, 1, layer, 1));
            cell.filled = planned.source().life() == Resource.Life.OUTPUT
                    ? plan.target().outputWritten()
                    : planned.lasting();
            cell.layout = cell.filled ? planned.restLayout() : Masks.LAYOUT_UNDEFINED;
            cells[number] = cell;
        }
        return cell;
    }

    private void meet(Cell cell) {
        Need need = cell.needs.get(cell.next++);
        Stop stop = stops.get(need.stop());
        Stop last = stops.get(cell.lastStop);
        boolean aliased = cell.next == 1 && inheritFromEarlierTenants(cell);
        Need run = withFollowingReads(cell, need);
        boolean keeps = cell.filled && !need.discards();
        boolean settled = cell.stages == 0;
        if (last.lane != stop.lane && !aliased) {
            stop.follow(last.lane, cell.lastStop);
            settled = true;
        }
        if (keeps && changesOwner(cell, last.lane, stop.lane)) {
            handOver(cell, run, last, stop);
        } else if (cell.layout != need.layout()) {
            boolean first = cell.lastStop == 0 && stop.lane == Lane.GRAPHICS;
            BarrierDraft barrier = first ? last.before : stop.before;
            int writes = settled ? 0 : cell.writes;
            if (!first) {
                // What is settled came before a barrier or a wait at all stages, and any stage chains to that.
                barrier.order(settled ? run.stages() : cell.stages, run.stages());
                barrier.publish(aliased ? writes : 0, run.access());
            }
            int from = keeps ? cell.layout : Masks.LAYOUT_UNDEFINED;
            barrier.add(transition(cell, writes, run.access(), from, need.layout(), Masks.NO_FAMILY, Masks.NO_FAMILY));
        } else if (!settled && (need.writes() || !cell.readable) && stop.step >= 0 && !isCovered(cell, run)) {
            stop.before.order(cell.stages, run.stages());
            stop.before.publish(cell.writes, run.access());
        }
        record(cell, need, settled);
    }

    private void record(Cell cell, Need need, boolean settled) {
        if (need.writes() || settled) {
            cell.stages = 0;
            cell.writes = need.access() & Masks.WRITES;
        }
        cell.stages |= need.stages();
        cell.readable = !need.writes();
        cell.filled |= need.writes();
        cell.layout = need.endLayout();
        cell.lastStop = need.stop();
        usedStages[cell.resource] |= need.stages();
        usedWrites[cell.resource] |= need.access() & Masks.WRITES;
        usedUntil[cell.resource] = need.stop();
    }

    /** Makes a first use wait for those who had the memory before, who were all on its lane. */
    private boolean inheritFromEarlierTenants(Cell cell) {
        int memory = plan.resources().get(cell.resource).memory();
        for (int other = 0; memory >= 0 && other < usedStages.length; other++) {
            if (other != cell.resource && plan.resources().get(other).memory() == memory) {
                cell.stages |= usedStages[other];
                cell.writes |= usedWrites[other];
                cell.lastStop = Math.max(cell.lastStop, usedUntil[other]);
            }
        }
        return cell.stages != 0;
    }

    /** Widens a read to those after it on the same lane and in the same layout. */
    private Need withFollowingReads(Cell cell, Need need) {
        int stages = need.stages();
        int access = need.access();
        for (int i = cell.next; !need.writes() && i < cell.needs.size(); i++) {
            Need later = cell.needs.get(i);
            Stop stop = stops.get(later.stop());
            if (later.writes()
                    || later.layout() != need.layout()
                    || stop.lane != stops.get(need.stop()).lane
                    || stop.step < 0) {
                break;
            }
            stages |= later.stages();
            access |= later.access();
        }
        return new Need(need.stop(), stages, access, need.layout(), need.endLayout(), need.discards());
    }

    private boolean isCovered(Cell cell, Need run) {
        for (int i = run.stop(); i > cell.lastStop; i--) {
            Stop stop = stops.get(i);
            if (stop.lane == stops.get(run.stop()).lane
                    && stop.before.covers(cell.stages, run.stages(), cell.writes, run.access())) {
                return true;
            }
        }
        return false;
    }

    /** Imported resources are made for all families at once. */
    private boolean changesOwner(Cell cell, Lane from, Lane to) {
        return plan.target().queues().family(from) != plan.target().queues().family(to)
                && plan.resources().get(cell.resource).source().life() != Resource.Life.IMPORTED;
    }

    private void handOver(Cell cell, Need run, Stop from, Stop to) {
        int giver = plan.target().queues().family(from.lane);
        int taker = plan.target().queues().family(to.lane);
        from.after.order(cell.stages == 0 ? Masks.STAGE_ALL : cell.stages, Masks.STAGE_BOTTOM);
        from.after.add(transition(cell, cell.writes, 0, cell.layout, run.layout(), giver, taker));
        to.before.order(run.stages(), run.stages());
        to.before.add(transition(cell, 0, run.access(), cell.layout, run.layout(), giver, taker));
    }

    private static Transition transition(Cell cell, int writes, int access, int from, int to, int giver, int taker) {
        return new Transition(cell.resource, cell.range, writes, access, from, to, giver, taker);
    }
}
