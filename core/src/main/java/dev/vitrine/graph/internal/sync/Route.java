package dev.vitrine.graph.internal.sync;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Cells;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.Step;
import dev.vitrine.graph.internal.plan.Touch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the stops of a frame, from the entry through the steps that run to the exit, with the cells that each needs. */
final class Route {
    final List<Stop> stops = new ArrayList<>();

    private final Plan plan;
    private final Cells numbers;
    private final @Nullable Cell[] cells;
    private final Map<Lane, Stop> ends = new EnumMap<>(Lane.class);
    private final BitSet used = new BitSet();

    /** For each block of memory, the cells that have been in it, in order. */
    private final Map<Integer, List<Cell>> tenants = new HashMap<>();
    /** For each resource, how many of those came before it. */
    private final int[] predecessors;

    Route(Plan plan, BitSet skippedPasses) {
        this.plan = plan;
        numbers =
                new Cells(plan.resources().stream().map(PlannedResource::whole).toList());
        cells = new Cell[numbers.count()];

        predecessors = new int[plan.resources().size()];

        Stop entry = add(Lane.GRAPHICS, -1, List.of());
        for (int i = 0; i < plan.steps().size(); i++) {
            Step step = plan.steps().get(i);
            if (!skippedPasses.get(step.passes().get(0))) {
                add(step.lane(), i, step.touches()).follow(entry);
            }
        }
        List<Touch> rests = new ArrayList<>();
        for (int i = 0; i < predecessors.length; i++) {
            PlannedResource resource = plan.resources().get(i);
            if (resource.lasting() && used.get(i)) {
                int layout = resource.restLayout();
                rests.add(new Touch(i, resource.whole(), Masks.STAGE_ALL, 0, Masks.READ_ANY, layout, layout, false));
            }
        }
        Stop exit = add(Lane.GRAPHICS, -1, rests);
        ends.values().forEach(exit::follow);
    }

    /** Returns the cells whose memory a cell's next need takes over. They were all on its lane. */
    List<Cell> evictedBy(Cell cell) {
        int count = cell.next == 0 ? predecessors[cell.resource] : 0;
        return count == 0
                ? List.of()
                : requireNonNull(tenants.get(plan.resources().get(cell.resource).memory()))
                        .subList(0, count);
    }

    private Stop add(Lane lane, int step, List<Touch> touches) {
        var stop = new Stop(stops.size(), lane, step);
        stops.add(stop);
        Stop previous = ends.put(lane, stop);
        if (previous != null) {
            previous.next = stop;
        }
        for (Touch touch : touches) {
            ImageRange range = touch.range();
            for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
                for (int mip = range.mip(); mip < range.mip() + range.mips(); mip++) {
                    cell(touch.resource(), mip, layer).add(stop, touch);
                }
            }
        }
        return stop;
    }

    private Cell cell(int resource, int mip, int layer) {
        int number = numbers.of(resource, mip, layer);
        Cell cell = cells[number];
        if (cell == null) {
            PlannedResource planned = plan.resources().get(resource);
            cell = new Cell(resource, new ImageRange(mip, 1, layer, 1), stops.get(0));
            cell.filled = planned.source().life() == Resource.Life.OUTPUT
                    ? plan.target().outputWritten()
                    : planned.lasting();
            cell.layout = cell.filled ? planned.restLayout() : Masks.LAYOUT_UNDEFINED;
            cells[number] = cell;
            if (planned.memory() >= 0) {
                List<Cell> block = tenants.computeIfAbsent(planned.memory(), key -> new ArrayList<>());
                predecessors[resource] = used.get(resource) ? predecessors[resource] : block.size();
                block.add(cell);
            }
            used.set(resource);
        }
        return cell;
    }
}
