package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_FRAMEBUFFER;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS;
import static org.lwjgl.vulkan.VK10.vkCmdBeginRenderPass;
import static org.lwjgl.vulkan.VK10.vkCmdEndRenderPass;
import static org.lwjgl.vulkan.VK10.vkCmdNextSubpass;
import static org.lwjgl.vulkan.VK10.vkCreateFramebuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyFramebuffer;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lifetimes;
import dev.vitrine.gpu.internal.debug.DebugNames;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout;
import dev.vitrine.gpu.internal.pipeline.RenderPasses;
import dev.vitrine.graph.internal.budget.SliceSize;
import dev.vitrine.graph.internal.model.ClearValue;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.RenderGroup;
import dev.vitrine.texture.TexelFormat;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;

/** A render pass of the plan with its framebuffer. */
final class RenderPassCommand implements Command {
    final SliceSize sliceSize = new SliceSize();

    private final RenderPasses renderPasses;
    private final RenderPassLayout layout;
    private final List<@Nullable PassRecorder> subpasses;
    private final List<String> passNames;
    private final DebugNames names;
    private final int views;
    private final long renderPass;
    private final VkRenderPassBeginInfo begin;
    private final VkClearValue.Buffer clears;
    private final List<VkClearColorValue> backgrounds = new ArrayList<>();
    private final Lifetimes.Owned framebuffer;

    RenderPassCommand(
            Device device,
            String name,
            RenderGroup group,
            List<@Nullable DeviceObject> objects,
            List<@Nullable PassRecorder> subpasses,
            List<String> passNames) {
        this.passNames = passNames;
        names = device.names();
        views = group.layout().views();
        this.subpasses = subpasses;
        layout = group.layout();
        renderPasses = device.cache(RenderPasses.class, RenderPasses::new);
        renderPass = renderPasses.get(layout, name);
        clears = VkClearValue.create(group.attachments().size());
        long handle;
        try (MemoryStack stack = stackPush()) {
            LongBuffer attachments = stack.mallocLong(group.attachments().size());
            for (PlannedUse use : group.attachments()) {
                var image = (DeviceImage) requireNonNull(objects.get(use.resource()));
                set(
                        clears.get(attachments.position()),
                        use.clear(),
                        image.description().format());
                if (use.clear().equals(ClearValue.BACKGROUND)) {
                    backgrounds.add(clears.get(attachments.position()).color());
                }
                attachments.put(image.attachmentView(use.range()));
            }
            var info = VkFramebufferCreateInfo.calloc(stack)
                    .sType$Default()
                    .renderPass(renderPass)
                    .pAttachments(attachments.flip())
                    .width(group.width())
                    .height(group.height())
                    .layers(group.layers());
            LongBuffer made = stack.mallocLong(1);
            device.check(vkCreateFramebuffer(device.vk(), info, null, made), "making a framebuffer");
            handle = made.get(0);
        }
        device.name(VK_OBJECT_TYPE_FRAMEBUFFER, handle, name);
        framebuffer = device.lifetimes().own(() -> vkDestroyFramebuffer(device.vk(), handle, null));
        begin = VkRenderPassBeginInfo.create()
                .sType$Default()
                .renderPass(renderPass)
                .framebuffer(handle);
        begin.renderArea().extent().set(group.width(), group.height());
    }

    private static void set(VkClearValue dest, ClearValue value, TexelFormat format) {
        if (format.isDepth()) {
            dest.depthStencil().set((float) Math.min(1, Math.max(0, value.red())), (int) value.green());
            return;
        }
        double[] channels = {value.red(), value.green(), value.blue(), value.alpha()};
        for (int i = 0; i < channels.length; i++) {
            if (format.isInteger()) {
                dest.color().uint32(i, (int) Math.round(channels[i]));
            } else {
                dest.color().float32(i, (float) channels[i]);
            }
        }
    }

    long renderPass() {
        return renderPass;
    }

    @Override
    public void record(VkCommandBuffer commands, FrameSlot frame) {
        begin(commands, frame, renderPass);
        for (int i = 0; i < subpasses.size(); i++) {
            if (i > 0) {
                vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
                enterSubpass(commands, frame, i);
            }
            PassRecorder recorder = subpasses.get(i);
            if (recorder != null) {
                recorder.execute(commands, frame.counts());
            }
        }
        vkCmdEndRenderPass(commands);
    }

    private void begin(VkCommandBuffer commands, FrameSlot frame, long compatible) {
        for (int i = 0; i < backgrounds.size() * 4; i++) {
            backgrounds.get(i / 4).float32(i % 4, frame.background[i % 4]);
        }
        vkCmdBeginRenderPass(
                commands,
                begin.renderPass(compatible).pClearValues(clears),
                VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
    }

    /** Begins it for one slice; see {@link RenderPassLayout#slice}. */
    void beginSlice(VkCommandBuffer commands, FrameSlot frame, boolean continued) {
        begin(commands, frame, renderPasses.get(layout.slice(continued), passNames.get(0)));
    }

    /** Names and times what is recorded from here on as the pass of this subpass. */
    void enterSubpass(VkCommandBuffer commands, FrameSlot frame, int index) {
        if (index > 0) {
            names.workOn(passNames.get(index));
            frame.meter().nextSubpass(commands, renderPass, index, views, passNames.get(index));
        }
    }

    List<@Nullable PassRecorder> recorders() {
        return subpasses;
    }

    int cuttableSubpasses() {
        return layout.cuttableSubpasses();
    }

    void close() {
        framebuffer.retire();
    }
}
