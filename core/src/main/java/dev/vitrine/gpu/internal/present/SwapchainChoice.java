package dev.vitrine.gpu.internal.present;

import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_RELAXED_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_IMMEDIATE_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_MAILBOX_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_A2B10G10R10_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_A2R10G10B10_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_SRGB;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R5G6B5_UNORM_PACK16;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_SRGB;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;

import dev.vitrine.gpu.PresentMode;
import java.util.List;

/**
 * What a swapchain is made with: a pure function of what the surface offers. The numbers are Vulkan's.
 *
 * @param width that of the images, which are turned with the display
 * @param quarterTurns how far the picture must be turned clockwise before it is presented
 */
public record SwapchainChoice(
        int format,
        int presentMode,
        int images,
        int width,
        int height,
        int transform,
        int quarterTurns,
        int compositeAlpha) {
    /** Best first. The output is sRGB-encoded already, so an sRGB format gets its bytes copied, not converted. */
    private static final List<Integer> FORMATS = List.of(
            VK_FORMAT_B8G8R8A8_UNORM,
            VK_FORMAT_B8G8R8A8_SRGB,
            VK_FORMAT_R8G8B8A8_UNORM,
            VK_FORMAT_R8G8B8A8_SRGB,
            VK_FORMAT_A2B10G10R10_UNORM_PACK32,
            VK_FORMAT_A2R10G10B10_UNORM_PACK32,
            VK_FORMAT_R5G6B5_UNORM_PACK16);

    private static final List<Integer> TURNS = List.of(
            VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
            VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR,
            VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR,
            VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR);

    /**
     * What a surface offers.
     *
     * @param formats those in the sRGB colour space
     * @param mostImages 0 for no limit
     * @param width the window's as the user sees it, or -1 if the swapchain decides
     */
    public record Offer(
            List<Integer> formats,
            List<Integer> presentModes,
            int fewestImages,
            int mostImages,
            int width,
            int height,
            int currentTransform,
            int compositeAlphas) {}

    /** Chooses; the size given counts only where the surface has none of its own. */
    public static SwapchainChoice of(Offer offer, PresentMode wanted, int width, int height) {
        int format = FORMATS.stream()
                .filter(offer.formats()::contains)
                .findFirst()
                .orElseThrow(() -> new SurfaceException("the window has no format in the sRGB colour space", false));
        int mode =
                switch (wanted) {
                    case IMMEDIATE -> VK_PRESENT_MODE_IMMEDIATE_KHR;
                    case MAILBOX -> VK_PRESENT_MODE_MAILBOX_KHR;
                    case FIFO -> VK_PRESENT_MODE_FIFO_KHR;
                    case FIFO_RELAXED -> VK_PRESENT_MODE_FIFO_RELAXED_KHR;
                };
        int images = offer.fewestImages() + 1;
        // A mirroring transform is left to the compositor.
        int turns = Math.max(0, TURNS.indexOf(offer.currentTransform()));
        int wide = offer.width() < 0 ? width : offer.width();
        int high = offer.width() < 0 ? height : offer.height();
        return new SwapchainChoice(
                format,
                offer.presentModes().contains(mode) ? mode : VK_PRESENT_MODE_FIFO_KHR,
                offer.mostImages() == 0 ? images : Math.min(images, offer.mostImages()),
                turns % 2 == 0 ? wide : high,
                turns % 2 == 0 ? high : wide,
                TURNS.get(turns),
                turns,
                Integer.lowestOneBit(offer.compositeAlphas()));
    }

    /** Returns the width to draw at: the window's, as the user sees it. */
    public int viewWidth() {
        return quarterTurns % 2 == 0 ? width : height;
    }

    public int viewHeight() {
        return quarterTurns % 2 == 0 ? height : width;
    }

    /** Returns whether the picture's red and blue must change places before it is copied. */
    public boolean swapsRedAndBlue() {
        return format == VK_FORMAT_R8G8B8A8_SRGB;
    }

    boolean takesBytes() {
        return format == VK_FORMAT_B8G8R8A8_UNORM || format == VK_FORMAT_B8G8R8A8_SRGB || swapsRedAndBlue();
    }
}
