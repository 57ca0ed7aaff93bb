package dev.vitrine.gpu.internal;

import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.vitrine.gpu.GpuException;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkSubmitInfo;

/** Ends command buffers and submits them, with structures that are made once. One thread at a time may use it. */
public final class Submitter {
    private final Device device;
    private final VkSubmitInfo info = VkSubmitInfo.create().sType$Default();
    private final PointerBuffer buffer = PointerBuffer.allocateDirect(1);
    private final LongBuffer waits = BufferUtils.createLongBuffer(QueueType.values().length);
    private final LongBuffer signals = BufferUtils.createLongBuffer(QueueType.values().length);
    private final IntBuffer stages = BufferUtils.createIntBuffer(QueueType.values().length);

    public Submitter(Device device) {
        this.device = device;
        for (int i = 0; i < stages.capacity(); i++) {
            stages.put(i, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
        }
    }

    /** Makes the next submission wait for a semaphore: at most one from each queue. */
    public void await(long semaphore) {
        waits.put(semaphore);
    }

    /** Makes the next submission signal a semaphore: at most one for each queue. */
    public void signal(long semaphore) {
        signals.put(semaphore);
    }

    public void submit(QueueType queueType, VkCommandBuffer commands, long fence) {
        try {
            device.check(vkEndCommandBuffer(commands), "recording");
            info.pCommandBuffers(buffer.put(0, commands))
                    .waitSemaphoreCount(waits.position())
                    .pWaitSemaphores(waits.position() == 0 ? null : waits.flip())
                    .pWaitDstStageMask(stages)
                    .pSignalSemaphores(signals.position() == 0 ? null : signals.flip());
            device.submit(queueType, info, fence);
        } catch (GpuException e) {
            // Uploads and layout changes that count as done have not run, so nothing on the device can be trusted.
            device.abandon();
            throw e;
        } finally {
            waits.clear();
            signals.clear();
        }
    }
}
