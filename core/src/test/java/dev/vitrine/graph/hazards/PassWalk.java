package dev.vitrine.graph.hazards;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_INDEX_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_INDIRECT_COMMAND_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_UNIFORM_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.hazards.Machine.Access;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedResource;
import java.util.List;
import java.util.Objects;

/** Turns the declared uses of a pass into the accesses that the specification gives them. */
final class PassWalk {
    private final Plan plan;
    private final Machine machine;
    private final Versions versions;

    /** Called for each mip level and layer of a use. */
    interface PartVisitor {
        void visit(int mip, int layer, Subresource part);
    }

    PassWalk(Plan plan, Machine machine, Versions versions) {
        this.plan = plan;
        this.machine = machine;
        this.versions = versions;
    }

    int index(Resource resource) {
        for (int i = 0; i < plan.resources().size(); i++) {
            if (plan.resources().get(i).source() == resource) {
                return i;
            }
        }
        throw new Hazard("not in the plan: " + resource);
    }

    void forEachPart(int resource, ImageRange range, PartVisitor visitor) {
        for (int mip = range.mip(); mip < range.mip() + range.mips(); mip++) {
            for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
                visitor.visit(mip, layer, machine.part(resource, mip, layer));
            }
        }
    }

    /** Makes one mip level, counted from the first of the range, from the one before. */
    void mipLevel(PassModel pass, Access base, int level) {
        Use use = pass.uses().get(0);
        int resource = index(use.handle().resource());
        ImageRange range = versions.range(pass, use);
        Handle source = level == 1
                ? use.handle()
                : new Handle(use.handle().resource(), use.handle().version() + 1, Handle.WHOLE);
        requireUsage(resource, Usage.TRANSFER_READ);
        requireUsage(resource, Usage.TRANSFER_WRITE);
        access(pass, source, Usage.TRANSFER_READ, range.level(range.mip() + level - 1), base);
        access(pass, use.handle(), Usage.TRANSFER_WRITE, range.level(range.mip() + level), base);
    }

    /** Makes all accesses but those to attachments. */
    void run(PassModel pass, Access base) {
        for (Use use : pass.uses()) {
            requireUsage(index(use.handle().resource()), use.usage());
            if (!use.usage().isAttachment()) {
                access(pass, use.handle(), use.usage(), versions.range(pass, use), base);
            }
        }
    }

    private void access(PassModel pass, Handle handle, Usage usage, ImageRange range, Access base) {
        int resource = index(handle.resource());
        ImageDescription image = plan.resources().get(resource).image();
        int shaders = pass.kind() == PassModel.Kind.COMPUTE
                ? Stages.COMPUTE
                : Stages.graphicsShaders(plan.target().device());
        Access read =
                switch (usage) {
                    // Nothing keeps a shader from reading storage that it writes.
                    case SAMPLED, STORAGE_READ, STORAGE_WRITE, STORAGE_UPDATE ->
                        base.as(shaders, VK_ACCESS_SHADER_READ_BIT);
                    case UNIFORM -> base.as(shaders, VK_ACCESS_UNIFORM_READ_BIT);
                    case VERTEX -> base.as(Stages.FETCH, VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT);
                    case INDEX -> base.as(Stages.FETCH, VK_ACCESS_INDEX_READ_BIT);
                    case INDIRECT -> base.as(Stages.INDIRECT, VK_ACCESS_INDIRECT_COMMAND_READ_BIT);
                    case TRANSFER_READ -> base.as(Stages.TRANSFER, VK_ACCESS_TRANSFER_READ_BIT);
                    default -> null;
                };
        Access write = usage.isStorage()
                ? base.as(shaders, VK_ACCESS_SHADER_WRITE_BIT)
                : base.as(Stages.TRANSFER, VK_ACCESS_TRANSFER_WRITE_BIT);
        forEachPart(resource, range, (mip, layer, part) -> {
            machine.own(resource, part, base.queueType());
            Hazard.unless(
                    image == null || suits(part.layout, usage, image), "in the wrong layout for " + pass.name(), part);
            if (usage == Usage.STORAGE_WRITE ? versions.holdsSomething(handle, mip, layer) : read != null) {
                versions.require(pass.name(), handle, mip, layer, part);
            }
            if (read != null) {
                machine.read(part, read);
            }
            if (usage.writes()) {
                machine.write(resource, part, write);
                part.content = versions.writtenBy(pass);
            }
        });
    }

    /** An image must be in the very layout that the descriptor or the command names. */
    static boolean suits(int layout, Usage usage, ImageDescription image) {
        return switch (usage) {
            case COLOR, RESOLVE -> layout == VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
            case DEPTH -> layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
            case DEPTH_READ -> layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
            case SAMPLED, INPUT ->
                layout
                        == (image.format().isDepth()
                                ? VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
                                : VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
            case TRANSFER_READ -> layout == VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
            case TRANSFER_WRITE -> layout == VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
            default -> layout == VK_IMAGE_LAYOUT_GENERAL;
        };
    }

    private void requireUsage(int index, Usage usage) {
        PlannedResource resource = plan.resources().get(index);
        int flag =
                switch (usage) {
                    case COLOR, RESOLVE -> VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
                    case DEPTH, DEPTH_READ -> VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
                    case INPUT -> VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
                    case SAMPLED -> VK_IMAGE_USAGE_SAMPLED_BIT;
                    case STORAGE_READ, STORAGE_WRITE, STORAGE_UPDATE ->
                        resource.image() == null ? VK_BUFFER_USAGE_STORAGE_BUFFER_BIT : VK_IMAGE_USAGE_STORAGE_BIT;
                    case UNIFORM -> VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
                    case VERTEX -> VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
                    case INDEX -> VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
                    case INDIRECT -> VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
                    case TRANSFER_READ -> VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
                    case TRANSFER_WRITE -> VK_IMAGE_USAGE_TRANSFER_DST_BIT;
                };
        int usages = resource.usage()
                & (resource.twin() < 0
                        ? -1
                        : plan.resources().get(resource.twin()).usage());
        Hazard.unless((usages & flag) != 0, "not made for " + usage, resource.source());
        Hazard.unless(
                resource.image() == null
                        || usage.isAttachment()
                        || (usages & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) == 0,
                "a transient attachment is used as " + usage,
                resource.source());
    }

    /** Requires a queue family that has the pass's commands. */
    void requireFamily(PassModel pass, int queueType) {
        DeviceTraits.Family family = plan.target().device().families().get(machine.family(queueType));
        List<ImageDescription> images = pass.uses().stream()
                .map(use -> plan.resources().get(index(use.handle().resource())).image())
                .filter(Objects::nonNull)
                .toList();
        boolean depth = images.stream().anyMatch(image -> image.format().isDepth());
        boolean fine =
                switch (pass.kind()) {
                    case GRAPHICS, BLIT, MIPS -> family.graphics();
                    case COMPUTE -> family.compute();
                    case ZERO -> family.graphics() || images.isEmpty() || (family.compute() && !depth);
                    case COPY -> family.graphics() || (!depth && (family.finelyGrained() || images.isEmpty()));
                };
        Hazard.unless(fine, "on a queue that lacks its commands", pass.name());
    }
}
