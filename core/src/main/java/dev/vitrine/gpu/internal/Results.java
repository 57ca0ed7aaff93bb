package dev.vitrine.gpu.internal;

import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_HOST_MEMORY;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;

/** Turns Vulkan's result codes into exceptions that say what to do. */
public final class Results {
    private Results() {}

    /** Throws if {@code result} is an error; {@code doing} completes "while", as in "making an image". */
    public static void check(int result, String doing) {
        if (result >= 0) {
            return;
        }
        throw switch (result) {
            case VK_ERROR_DEVICE_LOST ->
                new GpuException(
                        Reason.DEVICE_LOST,
                        "The GPU was lost while " + doing + "; if this goes on, update its driver.");
            case VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_OUT_OF_HOST_MEMORY ->
                new GpuException(
                        Reason.OUT_OF_MEMORY,
                        "The GPU ran out of memory while " + doing + "; show less, or close other programs.");
            default ->
                new GpuException(
                        Reason.OTHER, "Vulkan failed with " + ResultNames.of(result) + " while " + doing + ".");
        };
    }
}
