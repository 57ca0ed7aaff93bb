package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.RenderGroup;
import dev.vitrine.graph.internal.plan.ResourceAccess;
import dev.vitrine.graph.internal.plan.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns groups of passes into steps, last first, so that each knows whether anything later wants its attachments. */
final class Steps {
    private final List<PlannedPass> passes = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final ResourceTable resources;
    private final DeviceTraits device;

    Steps(
            List<PlannedPass> sorted,
            List<QueueType> queueTypes,
            List<List<Integer>> groups,
            boolean[] lasting,
            ResourceTable resources,
            DeviceTraits device) {
        this.resources = resources;
        this.device = device;
        groups.forEach(group -> group.forEach(pass -> passes.add(sorted.get(pass))));
        var wanted = new BitSet();
        int end = passes.size();
        for (int i = groups.size() - 1; i >= 0; i--) {
            List<Integer> members =
                    IntStream.range(end - groups.get(i).size(), end).boxed().toList();
            end -= members.size();
            int known = steps.size();
            add(
                    members,
                    queueTypes.get(groups.get(i).get(0)),
                    use -> lasting[use.resource()]
                            || resources.subresources().any(wanted, use.resource(), use.range(), true));
            for (Step step : steps.subList(known, steps.size())) {
                for (ResourceAccess resourceAccess : step.resourceAccesses()) {
                    resources
                            .subresources()
                            .set(wanted, resourceAccess.resource(), resourceAccess.range(), !resourceAccess.discards());
                }
            }
        }
        Collections.reverse(steps);
    }

    /** Returns the passes in their final order. */
    List<PlannedPass> passes() {
        return passes;
    }

    List<Step> all() {
        return steps;
    }

    private void add(List<Integer> members, QueueType queueType, Predicate<PlannedUse> stored) {
        PlannedPass pass = passes.get(members.get(0));
        if (pass.kind() == PassModel.Kind.MIPS) {
            PlannedUse from = pass.uses().get(0);
            PlannedUse to = pass.uses().get(1);
            for (int mip = to.range().mip() + to.range().mips() - 1;
                    mip >= to.range().mip();
                    mip--) {
                List<ResourceAccess> resourceAccesses = List.of(
                        resourceAccess(pass, from, to.range().level(mip - 1)),
                        resourceAccess(pass, to, to.range().level(mip)));
                steps.add(new Step(pass.name() + " " + mip, queueType, members, resourceAccesses, null));
            }
            return;
        }
        List<PlannedPass> subpasses = members.stream().map(passes::get).toList();
        List<ResourceAccess> resourceAccesses = new ArrayList<>();
        RenderGroup group = pass.kind() == PassModel.Kind.GRAPHICS
                ? new Subpasses(subpasses, resources, device).build(stored, resourceAccesses)
                : null;
        var name = new StringJoiner(" + ");
        for (PlannedPass member : subpasses) {
            name.add(member.name());
            for (PlannedUse use : member.uses()) {
                if (!use.usage().isAttachment()) {
                    resourceAccesses.add(resourceAccess(member, use, use.range()));
                }
            }
        }
        steps.add(new Step(name.toString(), queueType, members, resourceAccesses, group));
    }

    private ResourceAccess resourceAccess(PlannedPass pass, PlannedUse use, ImageRange range) {
        int layout = Accesses.layout(use.usage(), resources.image(use.resource()));
        int stages = Accesses.stages(use.usage(), pass.kind(), device);
        return new ResourceAccess(
                use.resource(),
                range,
                stages,
                use.usage().writes() ? stages : 0,
                Accesses.access(use.usage()),
                layout,
                layout,
                use.start() != Start.LOAD);
    }
}
