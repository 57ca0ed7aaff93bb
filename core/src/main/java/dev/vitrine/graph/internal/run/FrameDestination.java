package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.memory.DeviceImage;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Where the device copies a frame's picture, as the frame's last command. */
public interface FrameDestination {
    /** Memory that the host can read, which {@link RenderSurface#finish} hands over. */
    FrameDestination HOST_MEMORY = (commands, picture, frame) -> frame.readback.record(commands, picture);

    /** Records the copy of a picture that is in the layout of a transfer's source. */
    void recordCopy(VkCommandBuffer commands, DeviceImage picture, FrameSlot frame);

    /** Follows the submission of the copy. Returns false if the picture could not be taken. */
    default boolean submitted() {
        return true;
    }
}
