package dev.vitrine.graph.hazards;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_UNIFORM_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.graph.hazards.Machine.Access;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Step;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Plays frames of a compiled graph against the synchronisation chapter of the Vulkan specification. It shares no code
 * with the compiler, and takes what a pass does from its declaration.
 */
@SuppressWarnings("EnumOrdinal") // Queues and subpasses are numbered alike.
final class HazardChecker {
    private static final int GRAPHICS = QueueType.GRAPHICS.ordinal();

    private final GraphModel model;
    private final Plan plan;
    private final Machine machine;
    private final Versions versions;
    private final PassWalk passes;
    private int steps;

    /** One frame. */
    record Frame(BitSet skipped, Schedule schedule) {}

    private HazardChecker(GraphModel model, Plan plan) {
        this.model = model;
        this.plan = plan;
        machine = new Machine(plan);
        versions = new Versions(model, plan);
        passes = new PassWalk(plan, machine, versions);
    }

    /** Returns the first hazard. */
    static Optional<String> find(GraphModel model, Plan plan, List<Frame> frames) {
        try {
            frames.forEach(new HazardChecker(model, plan)::play);
            return Optional.empty();
        } catch (Hazard hazard) {
            return Optional.of(hazard.getMessage());
        }
    }

    private void play(Frame frame) {
        Set<String> running = new HashSet<>();
        Set<String> skipped = new HashSet<>();
        for (int i = 0; i < plan.passes().size(); i++) {
            (frame.skipped().get(i) ? skipped : running)
                    .add(plan.passes().get(i).name());
        }
        versions.beginFrame(running, skipped);
        machine.outside.replaceEvents(List.of(
                new Event("an upload", GRAPHICS, Stages.TRANSFER, VK_ACCESS_TRANSFER_WRITE_BIT),
                new Event("another graph", GRAPHICS, Stages.COMPUTE, VK_ACCESS_SHADER_WRITE_BIT)));
        Map<String, Integer> runs = new HashMap<>();
        BitSet signalled = new BitSet();
        BitSet awaited = new BitSet();
        for (Schedule.Submission submission : frame.schedule().submissions()) {
            int queueType = submission.queueType().ordinal();
            for (int semaphore : submission.waits()) {
                Hazard.unless(
                        signalled.get(semaphore) && !awaited.get(semaphore),
                        "a wait with no signal before it",
                        semaphore);
                awaited.set(semaphore);
                machine.forEachEvent(event -> {
                    if (event.semaphores.get(semaphore)) {
                        event.awaitedOn(queueType);
                    }
                });
            }
            for (Schedule.Item item : submission.items()) {
                machine.barrier(item.before(), queueType);
                if (item.step() >= 0) {
                    step(plan.steps().get(item.step()), queueType, runs);
                }
                machine.barrier(item.after(), queueType);
            }
            for (int semaphore : submission.signals()) {
                Hazard.unless(!signalled.get(semaphore), "signalled twice", semaphore);
                signalled.set(semaphore);
                machine.forEachEvent(event -> event.semaphores.set(semaphore, event.endsBefore(queueType)));
            }
        }
        Hazard.unless(signalled.equals(awaited), "semaphores left signalled", signalled);
        for (PlannedPass pass : plan.passes()) {
            int count = pass.kind() == PassModel.Kind.MIPS
                    ? versions.range(pass.model(), pass.model().uses().get(0)).mips() - 1
                    : 1;
            Hazard.unless(
                    runs.getOrDefault(pass.name(), 0) == (running.contains(pass.name()) ? count : 0),
                    "runs the wrong number of times",
                    pass.name());
        }
        endFrame();
    }

    private void step(Step step, int queueType, Map<String, Integer> runs) {
        String when = "@" + steps++;
        for (int index : step.passes()) {
            passes.requireFamily(plan.passes().get(index).model(), queueType);
            runs.merge(plan.passes().get(index).name(), 1, Integer::sum);
        }
        PassModel pass = plan.passes().get(step.passes().get(0)).model();
        var base = new Access(pass.name() + when, queueType, queueType, false, 0, 0);
        machine.read(
                machine.outside,
                switch (pass.kind()) {
                    case GRAPHICS -> base.as(Stages.FETCH, VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT);
                    case COMPUTE -> base.as(Stages.COMPUTE, VK_ACCESS_UNIFORM_READ_BIT);
                    default -> base.as(Stages.TRANSFER, VK_ACCESS_TRANSFER_READ_BIT);
                });
        switch (pass.kind()) {
            case GRAPHICS -> new RenderPassWalk(plan, machine, versions, step).run(queueType, when);
            case MIPS -> passes.mipLevel(pass, base, runs.get(pass.name()));
            default -> passes.run(pass, base);
        }
    }

    private void endFrame() {
        machine.forEachEvent(event -> {
            Hazard.unless(event.endsBefore(GRAPHICS), "still running at the frame's fence", event);
            event.semaphores.clear();
        });
        for (PassModel pass : model.passes()) {
            Hazard.unless(
                    !pass.enabled() || !pass.kept() || !plan.dropped().contains(pass.name()),
                    "kept, yet dropped",
                    pass.name());
        }
        for (int i = 0; i < plan.resources().size(); i++) {
            PlannedResource resource = plan.resources().get(i);
            Resource source = resource.source();
            boolean seen = source.life() == Resource.Life.OUTPUT || source.life() == Resource.Life.IMPORTED;
            passes.forEachPart(i, resource.whole(), (mip, layer, part) -> {
                Hazard.unless(part.released == null, "released and never acquired", part);
                if (resource.lasting()) {
                    Hazard.unless(
                            part.layout == resource.restLayout() && part.owner == machine.family(GRAPHICS),
                            "not at rest when the frame ends",
                            part);
                }
                if (!resource.lasting()) {
                    // Any schedule may be the first to run on fresh memory.
                    part.layout = VK_IMAGE_LAYOUT_UNDEFINED;
                    part.content = null;
                }
                var last = new Handle(source, Integer.MAX_VALUE, Handle.WHOLE);
                if (seen && versions.holdsSomething(last, mip, layer)) {
                    versions.require("the frame's end", last, mip, layer, part);
                }
            });
        }
        for (int i = 0; i < plan.resources().size(); i++) {
            if (plan.resources().get(i).twin() > i) {
                machine.swap(i, plan.resources().get(i).twin());
            }
        }
    }
}
