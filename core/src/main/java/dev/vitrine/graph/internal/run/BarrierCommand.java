package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_WHOLE_SIZE;
import static org.lwjgl.vulkan.VK10.vkCmdPipelineBarrier;

import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.graph.internal.plan.Barrier;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkBufferMemoryBarrier;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryBarrier;

/** A barrier of the schedule, on real images and buffers. */
final class BarrierCommand implements Command {
    private final Barrier barrier;
    private final VkMemoryBarrier.Buffer global;
    private final VkBufferMemoryBarrier.Buffer buffers;
    private final VkImageMemoryBarrier.Buffer images;

    BarrierCommand(Barrier barrier, List<@Nullable DeviceObject> objects) {
        this.barrier = barrier;
        global = VkMemoryBarrier.create(1)
                .sType$Default()
                .srcAccessMask(barrier.srcAccess())
                .dstAccessMask(barrier.dstAccess())
                .limit((barrier.srcAccess() | barrier.dstAccess()) == 0 ? 0 : 1);
        buffers = VkBufferMemoryBarrier.create(barrier.transitions().size());
        images = VkImageMemoryBarrier.create(barrier.transitions().size());
        for (Transition one : barrier.transitions()) {
            DeviceObject object = requireNonNull(objects.get(one.resource()));
            if (object instanceof DeviceImage image) {
                VkImageMemoryBarrier made = images.get()
                        .sType$Default()
                        .srcAccessMask(one.srcAccess())
                        .dstAccessMask(one.dstAccess())
                        .oldLayout(one.oldLayout())
                        .newLayout(one.newLayout())
                        .srcQueueFamilyIndex(one.srcFamily())
                        .dstQueueFamilyIndex(one.dstFamily())
                        .image(image.handle());
                image.describe(one.range(), made.subresourceRange());
            } else {
                buffers.get()
                        .sType$Default()
                        .srcAccessMask(one.srcAccess())
                        .dstAccessMask(one.dstAccess())
                        .srcQueueFamilyIndex(one.srcFamily())
                        .dstQueueFamilyIndex(one.dstFamily())
                        .buffer(object.handle())
                        .size(VK_WHOLE_SIZE);
            }
        }
        buffers.flip();
        images.flip();
    }

    @Override
    public void record(VkCommandBuffer commands, FrameSlot frame) {
        vkCmdPipelineBarrier(commands, barrier.srcStages(), barrier.dstStages(), 0, global, buffers, images);
        frame.counts().barriers++;
    }
}
