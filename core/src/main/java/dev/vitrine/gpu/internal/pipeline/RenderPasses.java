package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_LOAD;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_STORE;
import static org.lwjgl.vulkan.VK10.VK_DEPENDENCY_BY_REGION_BIT;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_RENDER_PASS;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.vkCreateRenderPass;
import static org.lwjgl.vulkan.VK10.vkDestroyRenderPass;
import static org.lwjgl.vulkan.VK11.VK_DEPENDENCY_VIEW_LOCAL_BIT;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Formats;
import dev.vitrine.gpu.internal.OnceMap;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Slot;
import dev.vitrine.texture.TexelFormat;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkAttachmentDescription;
import org.lwjgl.vulkan.VkAttachmentReference;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassMultiviewCreateInfo;
import org.lwjgl.vulkan.VkSubpassDependency;
import org.lwjgl.vulkan.VkSubpassDescription;

/** A device's render passes, one for each layout. Any thread may call. */
public final class RenderPasses {
    private final Device device;
    private final OnceMap<RenderPassLayout, Long> made = new OnceMap<>();

    public RenderPasses(Device device) {
        this.device = device;
    }

    /** Passes with equal layouts share one, which goes by the name of the first to ask. */
    public long get(RenderPassLayout layout, String name) {
        return made.get(layout, key -> create(key, name));
    }

    private long create(RenderPassLayout layout, String name) {
        try (MemoryStack stack = stackPush()) {
            var info = VkRenderPassCreateInfo.calloc(stack)
                    .sType$Default()
                    .pAttachments(attachments(layout, stack))
                    .pSubpasses(subpasses(layout, stack))
                    .pDependencies(dependencies(layout, stack));
            if (layout.views() > 1) {
                int[] masks = new int[layout.subpasses().size()];
                Arrays.fill(masks, (int) ((1L << layout.views()) - 1));
                info.pNext(VkRenderPassMultiviewCreateInfo.calloc(stack)
                        .sType$Default()
                        .pViewMasks(stack.ints(masks)));
            }
            LongBuffer result = stack.mallocLong(1);
            device.check(vkCreateRenderPass(device.vk(), info, null, result), "making a render pass");
            long handle = result.get(0);
            device.name(VK_OBJECT_TYPE_RENDER_PASS, handle, "render pass like " + name);
            device.lifetimes().own(() -> vkDestroyRenderPass(device.vk(), handle, null));
            return handle;
        }
    }

    private VkAttachmentDescription.Buffer attachments(RenderPassLayout layout, MemoryStack stack) {
        var all = VkAttachmentDescription.calloc(layout.attachments().size(), stack);
        for (RenderPassLayout.Attachment attachment : layout.attachments()) {
            int load =
                    switch (attachment.start()) {
                        case LOAD -> VK_ATTACHMENT_LOAD_OP_LOAD;
                        case CLEAR -> VK_ATTACHMENT_LOAD_OP_CLEAR;
                        case DISCARD -> VK_ATTACHMENT_LOAD_OP_DONT_CARE;
                    };
            int store = attachment.stored() ? VK_ATTACHMENT_STORE_OP_STORE : VK_ATTACHMENT_STORE_OP_DONT_CARE;
            boolean stencil = attachment.format() == TexelFormat.DEPTH_STENCIL;
            all.get()
                    .format(Formats.of(attachment.format(), device.traits()))
                    .samples(attachment.samples())
                    .loadOp(load)
                    .storeOp(store)
                    .stencilLoadOp(stencil ? load : VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                    .stencilStoreOp(stencil ? store : VK_ATTACHMENT_STORE_OP_DONT_CARE)
                    .initialLayout(attachment.firstLayout())
                    .finalLayout(attachment.lastLayout());
        }
        return all.flip();
    }

    private VkSubpassDescription.Buffer subpasses(RenderPassLayout layout, MemoryStack stack) {
        var all = VkSubpassDescription.calloc(layout.subpasses().size(), stack);
        for (RenderPassLayout.Subpass subpass : layout.subpasses()) {
            List<Slot> colors = subpass.colors().isEmpty() && device.quirks().depthOnlyLosesBlending()
                    ? List.of(Slot.UNUSED)
                    : subpass.colors();
            VkSubpassDescription one = all.get()
                    .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                    .colorAttachmentCount(colors.size())
                    .pColorAttachments(references(colors, stack))
                    .pInputAttachments(references(subpass.inputs(), stack))
                    .pPreserveAttachments(stack.ints(
                            subpass.kept().stream().mapToInt(Integer::intValue).toArray()));
            if (!subpass.resolves().isEmpty()) {
                one.pResolveAttachments(references(subpass.resolves(), stack));
            }
            if (!subpass.depth().equals(Slot.UNUSED)) {
                one.pDepthStencilAttachment(
                        references(List.of(subpass.depth()), stack).get(0));
            }
        }
        return all.flip();
    }

    private static VkAttachmentReference.Buffer references(List<Slot> slots, MemoryStack stack) {
        var all = VkAttachmentReference.calloc(slots.size(), stack);
        slots.forEach(slot -> all.get().set(slot.attachment(), slot.layout()));
        return all.flip();
    }

    private static VkSubpassDependency.Buffer dependencies(RenderPassLayout layout, MemoryStack stack) {
        var all = VkSubpassDependency.calloc(layout.dependencies().size(), stack);
        int flags = VK_DEPENDENCY_BY_REGION_BIT | (layout.views() > 1 ? VK_DEPENDENCY_VIEW_LOCAL_BIT : 0);
        for (RenderPassLayout.Dependency one : layout.dependencies()) {
            all.get()
                    .set(
                            one.from(),
                            one.to(),
                            one.srcStages(),
                            one.dstStages(),
                            one.srcAccess(),
                            one.dstAccess(),
                            flags);
        }
        return all.flip();
    }
}
