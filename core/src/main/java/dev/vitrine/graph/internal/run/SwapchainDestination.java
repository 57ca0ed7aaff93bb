package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.present.Swapchain;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Copies a frame's picture to the next image of a swapchain, and presents that. */
public final class SwapchainDestination implements FrameDestination {
    private final Swapchain swapchain;
    private boolean acquired;

    public SwapchainDestination(Swapchain swapchain) {
        this.swapchain = swapchain;
    }

    @Override
    public void recordCopy(VkCommandBuffer commands, DeviceImage picture, FrameSlot frame) {
        long available = frame.semaphore(frame.reserveSemaphores(1));
        acquired = swapchain.acquire(available);
        if (acquired) {
            frame.submitter().await(available);
            frame.submitter().signal(swapchain.record(commands, picture));
        }
    }

    @Override
    public boolean submitted() {
        return acquired && swapchain.present();
    }
}
