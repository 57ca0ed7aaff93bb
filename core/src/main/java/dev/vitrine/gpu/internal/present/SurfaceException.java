package dev.vitrine.gpu.internal.present;

import static org.lwjgl.vulkan.KHRSurface.VK_ERROR_NATIVE_WINDOW_IN_USE_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_ERROR_SURFACE_LOST_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_ERROR_OUT_OF_DATE_KHR;
import static org.lwjgl.vulkan.VK10.VK_ERROR_INCOMPATIBLE_DRIVER;
import static org.lwjgl.vulkan.VK10.VK_ERROR_INITIALIZATION_FAILED;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_HOST_MEMORY;

import dev.vitrine.gpu.internal.ResultNames;

/** A window cannot be presented to; the device is sound. The message completes "because". */
public final class SurfaceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean lost;

    SurfaceException(String message, boolean lost) {
        super(message);
        this.lost = lost;
    }

    /** Puts one of Vulkan's errors into words; {@code doing} completes "while". */
    static SurfaceException of(int result, String gpu, String doing) {
        String what =
                switch (result) {
                    case VK_ERROR_SURFACE_LOST_KHR -> "the window's surface was lost";
                    case VK_ERROR_OUT_OF_DATE_KHR -> "the window kept changing";
                    case VK_ERROR_NATIVE_WINDOW_IN_USE_KHR -> "another graphics API is using the window";
                    case VK_ERROR_OUT_OF_HOST_MEMORY -> "the driver of " + gpu + " ran out of memory";
                    case VK_ERROR_INCOMPATIBLE_DRIVER, VK_ERROR_INITIALIZATION_FAILED ->
                        "the driver of " + gpu + " refused the window";
                    default -> "the driver of " + gpu + " failed";
                };
        return new SurfaceException(
                what + " while " + doing + " (" + ResultNames.of(result) + ")",
                result == VK_ERROR_SURFACE_LOST_KHR || result == VK_ERROR_OUT_OF_DATE_KHR);
    }

    /** Returns whether a new surface on the same window may work. */
    public boolean isLost() {
        return lost;
    }
}
