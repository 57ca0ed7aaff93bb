package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.graph.internal.sync.Submissions;
import java.util.BitSet;
import java.util.List;

/** Compiles a graph. Equal arguments give equal results, and nothing else is touched. */
public final class GraphCompiler {
    private GraphCompiler() {}

    /**
     * Orders, checks, culls and merges the passes, and gives them queues and memory.
     *
     * @throws GraphException if the graph cannot work on the target
     */
    public static Plan plan(GraphModel model, Target target) {
        var resources = new ResourceTable(model, target);
        List<PlannedPass> passes = PassResolution.enabledPasses(model, resources, target);
        passes = Ordering.sorted(passes, resources);
        passes = ContentTracking.settled(passes, model, resources, target);
        List<PlannedPass> live = Culling.live(passes, resources);
        live.forEach(pass -> Legality.check(pass, resources, target.device()));

        Dependencies dependencies = Ordering.dependencies(live, resources);
        List<QueueType> queueTypes = QueueAssignment.assign(
                live, dependencies, resources, target.options().overlap() && !model.oneQueue());
        List<List<Integer>> groups = Merging.groups(live, dependencies, target.options());
        boolean[] lasting = Memory.lasting(live, resources);
        var steps = new Steps(live, queueTypes, groups, lasting, resources, target.device());
        return new Plan(
                model.name(),
                target,
                Memory.assign(steps.passes(), steps.all(), lasting, resources, target.options()),
                steps.passes(),
                steps.all(),
                Culling.dropped(passes, live));
    }

    /** Derives the barriers, semaphores and submissions of a frame that leaves out some of the plan's passes. */
    public static Schedule schedule(Plan plan, BitSet skippedPasses) {
        return Submissions.of(plan, skippedPasses);
    }
}
