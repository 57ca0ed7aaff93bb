package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.Uploads;
import dev.vitrine.graph.PassContent;
import dev.vitrine.graph.internal.budget.CostEstimate;
import dev.vitrine.graph.internal.budget.FrameBudget;
import dev.vitrine.graph.internal.budget.GraphTiming;
import dev.vitrine.graph.internal.compile.GraphCompiler;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.measure.Stage;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.PassState;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Graphviz;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One graph on one surface: compiles it when it or the surface has changed, and submits it. */
final class GraphRunner {
    private final Device device;
    private final RenderSurface.Wiring wiring;
    private final GraphStorage storage;
    private final GraphTiming timing = new GraphTiming();
    private final CostEstimate estimate = new CostEstimate();
    private final ConditionalPasses conditionalPasses = new ConditionalPasses();
    private final Map<PassState, PassRecorder> recorderOfPass = new HashMap<>();
    private final List<@Nullable PassRecorder> recorders = new ArrayList<>();
    private final List<Runnable> jobs = new ArrayList<>();
    private final @Nullable BoundPlan[] bound = new BoundPlan[2];

    /** The twins that change places after each frame: those of which one is written. */
    private final BitSet swapping = new BitSet();

    private @Nullable GraphModel model;
    private @Nullable Plan plan;
    private Target.Options options;
    private boolean writesOutput;
    private int parity;

    GraphRunner(Device device, RenderSurface.Wiring wiring) {
        this.device = device;
        this.wiring = wiring;
        options = wiring.options();
        storage = new GraphStorage(device);
    }

    /** Runs the graph, and returns whether it wrote the output. Only one that is interruptible may be cut into slices. */
    @SuppressWarnings("ReferenceEquality") // A plan that still fits is the same instance.
    boolean run(GraphModel current, DeviceImage output, boolean outputWritten, FrameSlot frame, boolean interruptible) {
        Plan next = planFor(current, output.description(), outputWritten, frame.counts());
        frame.counts().enter(Stage.RECORD);

        BoundPlan ready;
        BitSet skipped;
        try {
            if (next != plan) {
                adopt(next, frame.uploads());
                model = current;
            }
            ready = bind(next, output, frame.uploads());
            skipped = record(next, ready, frame);
        } finally {
            // The copies count as up to date, so what was staged goes even if the graph is refused.
            frame.uploads().submit();
        }
        frame.counts().enter(Stage.SUBMIT);
        FrameBudget.Pace pace = paceOf(skipped);
        boolean slow = interruptible && pace != FrameBudget.Pace.AT_ONCE;
        if (slow && options.overlap() && ready.usesSeveralQueues(skipped)) {
            // Only one queue's work can be sliced. The graph stays on it, as each change of mind would compile it
            // again.
            options = new Target.Options(options.merge(), options.alias(), false);
            model = null;
            return run(current, output, outputWritten, frame, true);
        }
        wiring.budget().submitting(frame.index(), timing, estimate.total(), System.nanoTime());
        if (slow && ready.canBeSliced(skipped)) {
            ready.submit(
                    skipped,
                    new SlicedSubmission(device, frame, wiring.budget(), pace == FrameBudget.Pace.GROWING_SLICES));
            wiring.budget().sliced(frame.index(), System.nanoTime());
        } else {
            ready.submit(skipped, frame);
        }

        frame.counts().passes += next.passes().size() - skipped.cardinality();
        if (frame.isAbandoned() && interruptible) {
            conditionalPasses.brokenOff();
        } else {
            conditionalPasses.ran();
        }
        parity = swapping.isEmpty() ? 0 : 1 - parity;
        return writesOutput;
    }

    private FrameBudget.Pace paceOf(BitSet skipped) {
        estimate.clear();
        for (int i = skipped.nextClearBit(0); i < recorders.size(); i = skipped.nextClearBit(i + 1)) {
            PassRecorder recorder = recorders.get(i);
            if (recorder != null) {
                recorder.estimate(estimate);
            }
        }
        return wiring.budget().paceOf(timing, estimate);
    }

    @SuppressWarnings("ReferenceEquality") // An unchanged graph gives the same model.
    private Plan planFor(GraphModel current, ImageDescription size, boolean outputWritten, FrameCounts counts) {
        if (plan != null
                && current == model
                && plan.target().width() == size.width()
                && plan.target().height() == size.height()
                && plan.target().outputWritten() == outputWritten) {
            return plan;
        }
        counts.compilations++;
        counts.enter(Stage.COMPILE);
        return GraphCompiler.plan(
                current,
                new Target(device.traits(), device.queues(), size.width(), size.height(), outputWritten, options));
    }

    private void adopt(Plan next, Uploads uploads) {
        unbind();
        if (plan != null && parity == 1) {
            storage.commitSwap(plan, swapping);
        }
        plan = null;
        parity = 0;
        conditionalPasses.adopt(next, storage.adopt(next, uploads));
        swapping.clear();
        writesOutput = false;
        recorders.clear();
        Map<PassState, PassRecorder> unused = new HashMap<>(recorderOfPass);
        for (PlannedPass pass : next.passes()) {
            recorders.add(null);
            unused.remove(pass.model().state());
            for (PlannedUse use : pass.uses()) {
                PlannedResource resource = next.resources().get(use.resource());
                writesOutput |= use.usage().writes() && resource.source().life() == Resource.Life.OUTPUT;
                if (use.usage().writes() && resource.twin() >= 0) {
                    swapping.set(use.resource());
                    swapping.set(resource.twin());
                }
            }
        }
        unused.forEach((pass, recorder) -> {
            recorder.close();
            recorderOfPass.remove(pass);
        });
        plan = next;
    }

    private BoundPlan bind(Plan current, DeviceImage output, Uploads uploads) {
        if (storage.refresh(current, output, uploads)) {
            unbind();
        }
        BoundPlan ready = bound[parity];
        if (ready == null) {
            List<@Nullable DeviceObject> objects = storage.objects(current, parity == 0 ? new BitSet() : swapping);
            ready = new BoundPlan(device, current, objects, parity, recorders, wiring.supplied());
            bound[parity] = ready;
        }
        return ready;
    }

    private BitSet record(Plan current, BoundPlan ready, FrameSlot frame) {
        for (int i = 0; i < recorders.size(); i++) {
            PassState state = current.passes().get(i).model().state();
            PassContent content = state.content();
            if (content != null) {
                PassRecorder recorder = recorders.get(i);
                if (recorder == null) {
                    recorder = recorderOfPass.computeIfAbsent(
                            state, key -> wiring.recorders().apply(device));
                    recorders.set(i, recorder);
                }
                device.names().workOn(current.passes().get(i).name());
                try {
                    recorder.prepare(content, ready.context(i), frame);
                } finally {
                    device.names().workOn(null);
                }
            }
        }
        BitSet skipped = conditionalPasses.decide(recorders);
        jobs.clear();
        for (int i = skipped.nextClearBit(0); i < recorders.size(); i = skipped.nextClearBit(i + 1)) {
            PassRecorder recorder = recorders.get(i);
            if (recorder != null) {
                recorder.addJobs(jobs);
            }
        }
        RecordingThreads.runAll(jobs, frame.counts().trace());
        frame.counts().recordings += jobs.size();
        return skipped;
    }

    /** Lets go of what was recorded from content that has changed since. */
    void dropOutdated() {
        jobs.clear();
        recorderOfPass.forEach((pass, recorder) -> {
            PassContent content = pass.content();
            if (content != null) {
                recorder.dropOutdated(content);
            }
        });
    }

    /** Returns the plan last run, for Graphviz. */
    String describe() {
        return plan == null ? "" : Graphviz.of(plan, GraphCompiler.schedule(plan, new BitSet()));
    }

    private void unbind() {
        for (int i = 0; i < bound.length; i++) {
            BoundPlan old = bound[i];
            if (old != null) {
                old.close();
            }
            bound[i] = null;
        }
    }

    void close() {
        unbind();
        recorderOfPass.values().forEach(PassRecorder::close);
        storage.close();
    }
}
