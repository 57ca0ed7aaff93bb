package dev.vitrine.graph.internal.run;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.debug.DebugNames;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.graph.internal.compile.GraphCompiler;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Barrier;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.RenderGroup;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Schedule.Submission;
import dev.vitrine.graph.internal.plan.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A plan on one set of images and buffers: its framebuffers, and its commands for each set of skipped passes. */
final class BoundPlan {
    private static final int MOST_SCHEDULES = 32;

    private final Object queueLock;
    private final DebugNames names;
    private final Plan plan;
    private final List<@Nullable DeviceObject> objects;
    private final List<Command> steps = new ArrayList<>();
    private final List<PassContext> settings = new ArrayList<>();
    private final Map<BitSet, Script> scripts = new HashMap<>();

    private record Script(Schedule schedule, List<List<Command>> commands) {}

    BoundPlan(
            Device device,
            Plan plan,
            List<@Nullable DeviceObject> objects,
            int parity,
            List<@Nullable PassRecorder> recorders,
            Map<String, GpuBuffer> supplied) {
        queueLock = device.queueLock;
        names = device.names();
        this.plan = plan;
        this.objects = objects;
        long[] renderPasses = new long[plan.passes().size()];
        int[] subpasses = new int[renderPasses.length];
        QueueType[] queueTypes = new QueueType[renderPasses.length];
        Arrays.fill(queueTypes, QueueType.GRAPHICS);
        for (Step step : plan.steps()) {
            int first = step.passes().get(0);
            Command command = command(
                    device, step, recorders.subList(first, first + step.passes().size()));
            steps.add(command);
            for (int pass : step.passes()) {
                renderPasses[pass] = command instanceof RenderPassCommand render ? render.renderPass() : VK_NULL_HANDLE;
                subpasses[pass] = pass - first;
                queueTypes[pass] = step.queueType();
            }
        }
        for (int i = 0; i < queueTypes.length; i++) {
            settings.add(new PassContext(
                    plan,
                    plan.passes().get(i),
                    queueTypes[i],
                    objects,
                    parity,
                    renderPasses[i],
                    subpasses[i],
                    supplied));
        }
    }

    private Command command(Device device, Step step, List<@Nullable PassRecorder> recorders) {
        RenderGroup group = step.group();
        if (group != null) {
            return new RenderPassCommand(
                    device,
                    step.name(),
                    group,
                    objects,
                    recorders,
                    step.passes().stream()
                            .map(pass -> plan.passes().get(pass).name())
                            .toList());
        }
        if (plan.passes().get(step.passes().get(0)).kind() != PassModel.Kind.COMPUTE) {
            return TransferCommand.of(plan, step, objects);
        }
        return (commands, frame) -> {
            PassRecorder recorder = recorders.get(0);
            if (recorder != null) {
                recorder.execute(commands, frame.counts());
            }
        };
    }

    PassContext context(int pass) {
        return settings.get(pass);
    }

    /** Returns whether other graphs may run between its steps: it has one queue, and leaves imported images in their layouts. */
    boolean canBeSliced(BitSet skipped) {
        return !usesSeveralQueues(skipped)
                && plan.passes().stream()
                        .flatMap(pass -> pass.uses().stream())
                        .noneMatch(use -> use.usage() != Usage.SAMPLED
                                && plan.resources().get(use.resource()).source().host() instanceof HostImage);
    }

    boolean usesSeveralQueues(BitSet skipped) {
        return script(skipped).commands().size() > 1;
    }

    void submit(BitSet skipped, SlicedSubmission slices) {
        slices.submit(script(skipped).commands().get(0));
    }

    void submit(BitSet skipped, FrameSlot frame) {
        Script script = script(skipped);
        if (script.commands().size() == 1) {
            submit(script, frame);
            return;
        }
        // Between these submissions, imports are in the layouts and on the queues of this graph, and fit for no other.
        synchronized (queueLock) {
            submit(script, frame);
        }
    }

    private void submit(Script script, FrameSlot frame) {
        int firstSemaphore = frame.reserveSemaphores(script.schedule().semaphores());
        for (int i = 0; i < script.commands().size(); i++) {
            Submission submission = script.schedule().submissions().get(i);
            VkCommandBuffer buffer = frame.pool(submission.queueType()).begin();
            List<Command> commands = script.commands().get(i);
            names.beginLabel(buffer, plan.name());
            for (int k = 0; k < commands.size(); k++) {
                commands.get(k).record(buffer, frame);
            }
            names.endLabel(buffer);
            for (int k = 0; k < submission.waits().size(); k++) {
                frame.submitter()
                        .await(frame.semaphore(
                                firstSemaphore + submission.waits().get(k)));
            }
            for (int k = 0; k < submission.signals().size(); k++) {
                frame.submitter()
                        .signal(frame.semaphore(
                                firstSemaphore + submission.signals().get(k)));
            }
            frame.submitter().submit(submission.queueType(), buffer, VK_NULL_HANDLE);
        }
    }

    private Script script(BitSet skipped) {
        Script script = scripts.get(skipped);
        if (script == null) {
            if (scripts.size() == MOST_SCHEDULES) {
                scripts.clear();
            }
            Schedule schedule = GraphCompiler.schedule(plan, skipped);
            script = new Script(
                    schedule,
                    schedule.submissions().stream().map(this::commands).toList());
            scripts.put((BitSet) skipped.clone(), script);
        }
        return script;
    }

    private List<Command> commands(Submission submission) {
        List<Command> commands = new ArrayList<>();
        for (Schedule.Item item : submission.items()) {
            Command before = barrier(item.before());
            Command after = barrier(item.after());
            if (item.step() < 0) {
                commands.addAll(List.of(before, after));
            } else {
                Step step = plan.steps().get(item.step());
                String pass = plan.passes().get(step.passes().get(0)).name();
                commands.add(new StepCommand(names, step, pass, before, steps.get(item.step()), after));
            }
        }
        return commands;
    }

    private Command barrier(Barrier barrier) {
        return barrier.isEmpty() ? (commands, frame) -> {} : new BarrierCommand(barrier, objects);
    }

    void close() {
        for (Command step : steps) {
            if (step instanceof RenderPassCommand render) {
                render.close();
            }
        }
    }
}
