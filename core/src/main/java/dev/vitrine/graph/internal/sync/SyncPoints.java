package dev.vitrine.graph.internal.sync;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.ResourceAccess;
import dev.vitrine.graph.internal.plan.Step;
import dev.vitrine.graph.internal.plan.SubresourceIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the sync points of a frame, from the entry through the steps that run to the exit, with the subresources that each needs. */
final class SyncPoints {
    final List<SyncPoint> points = new ArrayList<>();

    private final Plan plan;
    private final SubresourceIndex numbers;
    private final @Nullable SubresourceState[] subresources;
    private final Map<QueueType, SyncPoint> ends = new EnumMap<>(QueueType.class);
    private final BitSet used = new BitSet();

    /** For each block of memory, the subresources that have been in it, in order. */
    private final Map<Integer, List<SubresourceState>> tenants = new HashMap<>();
    /** For each resource, how many of those came before it. */
    private final int[] predecessors;

    SyncPoints(Plan plan, BitSet skippedPasses) {
        this.plan = plan;
        numbers = new SubresourceIndex(
                plan.resources().stream().map(PlannedResource::whole).toList());
        subresources = new SubresourceState[numbers.count()];

        predecessors = new int[plan.resources().size()];

        SyncPoint entry = add(QueueType.GRAPHICS, -1, List.of());
        for (int i = 0; i < plan.steps().size(); i++) {
            Step step = plan.steps().get(i);
            if (!skippedPasses.get(step.passes().get(0))) {
                add(step.queueType(), i, step.resourceAccesses()).follow(entry);
            }
        }
        List<ResourceAccess> rests = new ArrayList<>();
        for (int i = 0; i < predecessors.length; i++) {
            PlannedResource resource = plan.resources().get(i);
            if (resource.lasting() && used.get(i)) {
                int layout = resource.restLayout();
                rests.add(new ResourceAccess(
                        i, resource.whole(), Masks.STAGE_ALL, 0, Masks.READ_ANY, layout, layout, false));
            }
        }
        SyncPoint exit = add(QueueType.GRAPHICS, -1, rests);
        ends.values().forEach(exit::follow);
    }

    /** Returns the subresources whose memory a subresource's next need takes over. They were all on its queue. */
    List<SubresourceState> evictedBy(SubresourceState subresource) {
        int count = subresource.next == 0 ? predecessors[subresource.resource] : 0;
        return count == 0
                ? List.of()
                : requireNonNull(tenants.get(
                                plan.resources().get(subresource.resource).memory()))
                        .subList(0, count);
    }

    private SyncPoint add(QueueType queueType, int step, List<ResourceAccess> resourceAccesses) {
        var point = new SyncPoint(points.size(), queueType, step);
        points.add(point);
        SyncPoint previous = ends.put(queueType, point);
        if (previous != null) {
            previous.next = point;
        }
        for (ResourceAccess resourceAccess : resourceAccesses) {
            ImageRange range = resourceAccess.range();
            for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
                for (int mip = range.mip(); mip < range.mip() + range.mips(); mip++) {
                    subresource(resourceAccess.resource(), mip, layer).add(point, resourceAccess);
                }
            }
        }
        return point;
    }

    private SubresourceState subresource(int resource, int mip, int layer) {
        int number = numbers.of(resource, mip, layer);
        SubresourceState subresource = subresources[number];
        if (subresource == null) {
            PlannedResource planned = plan.resources().get(resource);
            subresource = new SubresourceState(resource, new ImageRange(mip, 1, layer, 1), points.get(0));
            subresource.filled = planned.source().life() == Resource.Life.OUTPUT
                    ? plan.target().outputWritten()
                    : planned.lasting();
            subresource.layout = subresource.filled ? planned.restLayout() : Masks.LAYOUT_UNDEFINED;
            subresources[number] = subresource;
            if (planned.memory() >= 0) {
                List<SubresourceState> block = tenants.computeIfAbsent(planned.memory(), key -> new ArrayList<>());
                predecessors[resource] = used.get(resource) ? predecessors[resource] : block.size();
                block.add(subresource);
            }
            used.set(resource);
        }
        return subresource;
    }
}
