package dev.vitrine.graph.internal.run;

import org.lwjgl.vulkan.VkCommandBuffer;

/** Something to record, with all its structures made beforehand so that a steady frame allocates none. */
@FunctionalInterface
interface Command {
    void record(VkCommandBuffer commands, FrameSlot frame);
}
