package dev.vitrine.graph.hazards;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_INPUT_ATTACHMENT_READ_BIT;

import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Attachment;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Dependency;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Slot;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Subpass;
import dev.vitrine.graph.hazards.Machine.Access;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Goes through one render pass: load operations, subpasses and their dependencies, and store operations. */
final class RenderPassWalk {
    private static final int COLOR_READ = VK_ACCESS_COLOR_ATTACHMENT_READ_BIT;
    private static final int COLOR_WRITE = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
    private static final int DEPTH_READ = VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
    private static final int DEPTH_WRITE = VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;

    private final Plan plan;
    private final Machine machine;
    private final Versions versions;
    private final PassWalk passes;
    private final Step step;
    private final RenderPassLayout layout;

    RenderPassWalk(Plan plan, Machine machine, Versions versions, Step step) {
        this.plan = plan;
        this.machine = machine;
        this.versions = versions;
        this.step = step;
        passes = new PassWalk(plan, machine, versions);
        layout = step.group().layout();
    }

    void run(int queueType, String when) {
        for (int index = 0; index < layout.subpasses().size(); index++) {
            PassModel pass = plan.passes().get(step.passes().get(index)).model();
            Hazard.unless(pass.area().views() == layout.views(), "the wrong views", pass.name());
            int place = Event.QUEUE_TYPES + index;
            for (Dependency dependency : layout.dependencies()) {
                if (dependency.to() == index) {
                    depend(dependency);
                }
            }
            var local = new Access(pass.name() + when, queueType, place, true, 0, 0);
            Subpass subpass = layout.subpasses().get(index);
            List<Slot> slots = slots(subpass);
            for (int attachment = 0; attachment < layout.attachments().size(); attachment++) {
                if (!usedIn(attachment, index, index + 1)
                        && !subpass.kept().contains(attachment)
                        && usedIn(attachment, 0, index)
                        && usedIn(attachment, index, layout.subpasses().size())) {
                    parts(attachment).forEach(part -> part.content = null);
                }
            }
            Set<Integer> begun = new HashSet<>();
            Iterator<Slot> colors = subpass.colors().iterator();
            Iterator<Slot> inputs = subpass.inputs().iterator();
            for (Use use : pass.uses()) {
                Slot slot =
                        switch (use.usage()) {
                            case COLOR -> colors.next();
                            case INPUT -> inputs.next();
                            case DEPTH, DEPTH_READ -> subpass.depth();
                            case RESOLVE -> subpass.resolves().get(use.resolves());
                            default -> null;
                        };
                if (slot != null) {
                    boolean first = !usedIn(slot.attachment(), 0, index);
                    if (begun.add(slot.attachment())) {
                        begin(slot, first, local);
                    }
                    use(pass, use, slot, first, local);
                }
            }
            passes.run(pass, new Access(local.name(), queueType, place, false, 0, 0));
            for (Slot slot : slots) {
                if (!usedIn(slot.attachment(), index + 1, layout.subpasses().size())) {
                    store(slot, local);
                }
            }
        }
        machine.forEachEvent(Event::leaveRenderPass);
    }

    private void depend(Dependency dependency) {
        Hazard.unless(
                dependency.from() < dependency.to()
                        && ((dependency.srcStages() | dependency.dstStages()) & ~Stages.FRAMEBUFFER) == 0
                        && (dependency.srcAccess() & ~Stages.accessesOf(dependency.srcStages())) == 0
                        && (dependency.dstAccess() & ~Stages.accessesOf(dependency.dstStages())) == 0,
                "an illegal dependency",
                dependency);
        var scopes = Event.Scopes.of(
                Event.QUEUE_TYPES + dependency.from(),
                Event.QUEUE_TYPES + dependency.to(),
                dependency.srcStages(),
                dependency.dstStages());
        machine.forEachEvent(event -> {
            if (event.place >= Event.QUEUE_TYPES) {
                event.depend(scopes, dependency.srcAccess(), dependency.dstAccess());
            }
        });
    }

    private void begin(Slot slot, boolean first, Access local) {
        Attachment attachment = layout.attachments().get(slot.attachment());
        int resource = step.group().attachments().get(slot.attachment()).resource();
        boolean depth = attachment.format().isDepth();
        for (Subresource part : parts(slot.attachment())) {
            if (first) {
                machine.own(resource, part, local.queueType());
                Hazard.unless(
                        part.layout == attachment.firstLayout() && part.layout == slot.layout(),
                        "enters a render pass in the wrong layout",
                        part);
                if (attachment.start() == Start.LOAD) {
                    machine.read(part, local.as(depth ? Stages.EARLY : Stages.COLOR, depth ? DEPTH_READ : COLOR_READ));
                } else {
                    machine.write(
                            resource,
                            part,
                            local.as(depth ? Stages.EARLY : Stages.COLOR, depth ? DEPTH_WRITE : COLOR_WRITE));
                    part.content = null;
                }
            } else if (part.layout != slot.layout()) {
                part.forEachEvent(event -> {
                    Event.Reach reach = event.reach(local.place());
                    boolean follows = ((event.access & Stages.WRITES) != 0 ? reach.afterAvailable : reach.after) != 0;
                    Hazard.unless(
                            event.place < Event.QUEUE_TYPES || follows,
                            "a change of layout between subpasses may overtake",
                            event);
                });
                part.layout = slot.layout();
            }
        }
    }

    private void use(PassModel pass, Use use, Slot slot, boolean first, Access local) {
        int resource = passes.index(use.handle().resource());
        ImageRange range = versions.range(pass, use);
        ImageDescription image = plan.resources().get(resource).image();
        PlannedUse bound = step.group().attachments().get(slot.attachment());
        Hazard.unless(bound.resource() == resource && bound.range().equals(range), "the wrong attachment", pass.name());
        Hazard.unless(
                image.width(range.mip()) == step.group().width()
                        && image.height(range.mip()) == step.group().height(),
                "a framebuffer of another size",
                pass.name());
        boolean cleared = first && layout.attachments().get(slot.attachment()).start() == Start.CLEAR;
        passes.forEachPart(resource, range, (mip, layer, part) -> {
            Hazard.unless(
                    part.layout == slot.layout() && PassWalk.suits(part.layout, use.usage(), image),
                    "in the wrong layout for " + pass.name(),
                    part);
            boolean holds = versions.holdsSomething(use.handle(), mip, layer);
            if (use.start() == Start.CLEAR
                    || (use.start() != Start.DISCARD
                            && (!holds || versions.owesClear(use.handle()))
                            && use.usage().writes())) {
                Hazard.unless(cleared, "not cleared for " + pass.name(), part);
            } else if (use.start() != Start.DISCARD) {
                versions.require(pass.name(), use.handle(), mip, layer, part);
            }
            int tests = Stages.EARLY | Stages.LATE;
            switch (use.usage()) {
                case COLOR -> machine.read(part, local.as(Stages.COLOR, COLOR_READ));
                case DEPTH, DEPTH_READ -> machine.read(part, local.as(tests, DEPTH_READ));
                case INPUT -> machine.read(part, local.as(Stages.FRAGMENT, VK_ACCESS_INPUT_ATTACHMENT_READ_BIT));
                default -> {}
            }
            if (use.usage().writes()) {
                machine.write(
                        resource,
                        part,
                        use.usage() == Usage.DEPTH
                                ? local.as(tests, DEPTH_WRITE)
                                : local.as(Stages.COLOR, COLOR_WRITE));
                part.content = versions.writtenBy(pass);
            }
        });
    }

    /** Both store operations count as writes, of an attachment that was only read too. */
    private void store(Slot slot, Access local) {
        Attachment attachment = layout.attachments().get(slot.attachment());
        Access write = attachment.format().isDepth()
                ? local.as(Stages.LATE, DEPTH_WRITE)
                : local.as(Stages.COLOR, COLOR_WRITE);
        for (Subresource part : parts(slot.attachment())) {
            Hazard.unless(part.layout == attachment.lastLayout(), "leaves a render pass in another layout", part);
            machine.store(part, write);
            if (!attachment.stored()) {
                part.content = null;
            }
        }
    }

    private List<Subresource> parts(int attachment) {
        PlannedUse use = step.group().attachments().get(attachment);
        return machine.parts(use.resource(), use.range());
    }

    private boolean usedIn(int attachment, int from, int to) {
        return layout.subpasses().subList(from, to).stream()
                .anyMatch(subpass -> slots(subpass).stream().anyMatch(slot -> slot.attachment() == attachment));
    }

    private static List<Slot> slots(Subpass subpass) {
        List<Slot> slots = new ArrayList<>(subpass.colors());
        slots.addAll(subpass.resolves());
        slots.addAll(subpass.inputs());
        slots.add(subpass.depth());
        slots.removeIf(slot -> slot.attachment() < 0);
        return slots;
    }
}
