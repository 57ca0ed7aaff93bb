package dev.vitrine.gpu.internal.present;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSurface.VK_COLOR_SPACE_SRGB_NONLINEAR_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_ERROR_OUT_OF_DATE_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_OBJECT_TYPE_SWAPCHAIN_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_SUBOPTIMAL_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.vkAcquireNextImageKHR;
import static org.lwjgl.vulkan.KHRSwapchain.vkCreateSwapchainKHR;
import static org.lwjgl.vulkan.KHRSwapchain.vkDestroySwapchainKHR;
import static org.lwjgl.vulkan.KHRSwapchain.vkGetSwapchainImagesKHR;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_SEMAPHORE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkCmdBlitImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImage;
import static org.lwjgl.vulkan.VK10.vkCreateSemaphore;
import static org.lwjgl.vulkan.VK10.vkDestroySemaphore;

import dev.vitrine.gpu.PresentMode;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Transfers;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkPresentInfoKHR;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/**
 * Presents pictures in a window, and follows its size. One thread at a time may use it, within the {@link ExitGate}.
 * After a {@link SurfaceException} it is fit only to be closed.
 */
public final class Swapchain implements AutoCloseable {
    /** A hidden window may never give an image back, and the render thread has other things to do. */
    private static final long PATIENCE_NANOS = 100_000_000;

    private final Device device;
    private final WindowSurface surface;
    private final LongBuffer handle = BufferUtils.createLongBuffer(1);
    private final LongBuffer wait = BufferUtils.createLongBuffer(1);
    private final IntBuffer index = BufferUtils.createIntBuffer(1);
    private final VkPresentInfoKHR presentInfo = VkPresentInfoKHR.create().sType$Default();
    private long[] images = new long[0];

    /** One for each image: only getting an image back shows that the present which waited has let go. */
    private long[] drawn = new long[0];

    private @Nullable SwapchainChoice choice;
    private @Nullable PresentMode mode;
    private int askedWidth;
    private int askedHeight;
    private boolean stale;

    public Swapchain(Device device, WindowHandle window) {
        this.device = device;
        surface = new WindowSurface(device, window);
    }

    /** Fits it to the window, between frames. Returns what it is, or {@code null} while the window has no area. */
    public @Nullable SwapchainChoice fit(PresentMode wanted, int width, int height) {
        if (surface.hasChanged() || stale || wanted != mode || width != askedWidth || height != askedHeight) {
            if (handle.get(0) != VK_NULL_HANDLE) {
                // Nothing else says when presenting has let go of the old images and semaphores.
                device.waitForGraphicsQueue();
            }
            SwapchainChoice next = SwapchainChoice.of(surface.offer(), wanted, width, height);
            if (stale || !next.equals(choice)) {
                rebuild(next);
            }
            mode = wanted;
            askedWidth = width;
            askedHeight = height;
        }
        return choice;
    }

    private void rebuild(SwapchainChoice next) {
        choice = null;
        stale = false;
        if (next.width() == 0 || next.height() == 0) {
            return;
        }
        try (MemoryStack stack = stackPush()) {
            var info = VkSwapchainCreateInfoKHR.calloc(stack)
                    .sType$Default()
                    .surface(surface.handle())
                    .minImageCount(next.images())
                    .imageFormat(next.format())
                    .imageColorSpace(VK_COLOR_SPACE_SRGB_NONLINEAR_KHR)
                    .imageArrayLayers(1)
                    .imageUsage(VK_IMAGE_USAGE_TRANSFER_DST_BIT)
                    .preTransform(next.transform())
                    .compositeAlpha(next.compositeAlpha())
                    .presentMode(next.presentMode())
                    .clipped(true)
                    .oldSwapchain(handle.get(0));
            info.imageExtent().set(next.width(), next.height());
            LongBuffer made = stack.callocLong(1);
            int result = vkCreateSwapchainKHR(device.vk(), info, null, made);
            destroy();
            surface.check(result, "making the swapchain");
            handle.put(0, made.get(0));
            device.name(VK_OBJECT_TYPE_SWAPCHAIN_KHR, made.get(0), "window");
            int[] count = {0};
            surface.check(vkGetSwapchainImagesKHR(device.vk(), made.get(0), count, null), "making the swapchain");
            images = new long[count[0]];
            surface.check(vkGetSwapchainImagesKHR(device.vk(), made.get(0), count, images), "making the swapchain");
            drawn = new long[count[0]];
            var plain = VkSemaphoreCreateInfo.calloc(stack).sType$Default();
            for (int i = 0; i < drawn.length; i++) {
                device.check(vkCreateSemaphore(device.vk(), plain, null, made), "making the swapchain");
                drawn[i] = made.get(0);
                device.name(VK_OBJECT_TYPE_IMAGE, images[i], "window image " + i);
                device.name(VK_OBJECT_TYPE_SEMAPHORE, drawn[i], "window image " + i + " drawn");
            }
        }
        choice = next;
    }

    /** Takes the next image, and returns false, with the semaphore untouched, if none can be had now. */
    public boolean acquire(long semaphore) {
        int result =
                vkAcquireNextImageKHR(device.vk(), handle.get(0), PATIENCE_NANOS, semaphore, VK_NULL_HANDLE, index);
        note(result, "waiting for the window");
        return result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR;
    }

    /** Copies a picture, in the layout of a transfer's source, to the image taken. Returns the semaphore to signal. */
    public long record(VkCommandBuffer commands, DeviceImage picture) {
        SwapchainChoice chosen = requireNonNull(choice);
        long image = images[index.get(0)];
        int from = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
        int to = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
        Transfers.transition(
                commands, image, VK_IMAGE_ASPECT_COLOR_BIT, ImageRange.FIRST, VK_IMAGE_LAYOUT_UNDEFINED, to);
        try (MemoryStack stack = stackPush()) {
            if (chosen.takesBytes()) {
                var region = VkImageCopy.calloc(1, stack);
                region.dstSubresource(picture.describe(ImageRange.FIRST, region.srcSubresource()));
                region.extent().set(chosen.width(), chosen.height(), 1);
                vkCmdCopyImage(commands, picture.handle(), from, image, to, region);
            } else {
                var region = VkImageBlit.calloc(1, stack);
                region.dstSubresource(picture.describe(ImageRange.FIRST, region.srcSubresource()));
                region.dstOffsets(1, region.srcOffsets(1).set(chosen.width(), chosen.height(), 1));
                vkCmdBlitImage(commands, picture.handle(), from, image, to, region, VK_FILTER_NEAREST);
            }
        }
        Transfers.transition(
                commands, image, VK_IMAGE_ASPECT_COLOR_BIT, ImageRange.FIRST, to, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
        return drawn[index.get(0)];
    }

    /** Presents the image taken, once its commands are submitted. Returns false if the window has changed meanwhile. */
    public boolean present() {
        presentInfo
                .pWaitSemaphores(wait.put(0, drawn[index.get(0)]))
                .swapchainCount(1)
                .pSwapchains(handle)
                .pImageIndices(index);
        note(device.present(presentInfo), "presenting");
        return !stale;
    }

    /** Some drivers call a swapchain suboptimal for good, so that alone rebuilds nothing: {@link #fit} sees changes. */
    private void note(int result, String doing) {
        if (result == VK_ERROR_OUT_OF_DATE_KHR) {
            stale = true;
        } else {
            surface.check(result, doing);
        }
    }

    private void destroy() {
        for (long semaphore : drawn) {
            vkDestroySemaphore(device.vk(), semaphore, null);
        }
        drawn = new long[0];
        vkDestroySwapchainKHR(device.vk(), handle.get(0), null);
        handle.put(0, VK_NULL_HANDLE);
    }

    @Override
    public void close() {
        device.waitForGraphicsQueue();
        destroy();
        surface.close();
    }
}
