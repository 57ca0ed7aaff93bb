package dev.vitrine.gpu.internal;

import dev.vitrine.gpu.Gpu;
import org.lwjgl.system.Platform;

/**
 * Where a driver departs from what Vulkan leads one to expect.
 *
 * @param lazyMemoryIsLost whether lazily allocated memory is memoryless, so that an attachment in it does not last from one
 *     subpass or slice to the next
 * @param indirectCommandsAreCalls whether each command of an indirect draw is a call on the CPU, even one that draws nothing
 * @param depthOnlyLosesBlending whether, after a subpass with no colour slot, all attachments blend as the first one does for
 *     the rest of the command buffer, as on lavapipe 26.2
 * @param multisampledScissorIsOff whether a scissor's edge lies half a pixel off with several samples, so that bands of rows
 *     overlap, as on lavapipe 22.3
 */
public record DriverQuirks(
        boolean lazyMemoryIsLost,
        boolean indirectCommandsAreCalls,
        boolean depthOnlyLosesBlending,
        boolean multisampledScissorIsOff) {
    /** Every GPU on macOS is driven through Metal. */
    static DriverQuirks of(Platform platform, Gpu.Kind kind) {
        boolean software = kind == Gpu.Kind.SOFTWARE;
        boolean metal = platform == Platform.MACOSX && !software;
        return new DriverQuirks(metal, metal, software, software);
    }

    /**
     * Returns the memory types in which a graph's transient resource may lie, as a mask.
     *
     * @param allowed those that Vulkan allows it
     * @param lazy those of the device that are lazily allocated
     */
    public int transientMemoryTypes(int allowed, int lazy) {
        return lazyMemoryIsLost && (allowed & ~lazy) != 0 ? allowed & ~lazy : allowed;
    }
}
