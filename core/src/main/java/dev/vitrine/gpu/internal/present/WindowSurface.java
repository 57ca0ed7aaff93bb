package dev.vitrine.gpu.internal.present;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.vulkan.EXTMetalSurface.vkCreateMetalSurfaceEXT;
import static org.lwjgl.vulkan.KHRSurface.VK_COLOR_SPACE_SRGB_NONLINEAR_KHR;
import static org.lwjgl.vulkan.KHRSurface.vkDestroySurfaceKHR;
import static org.lwjgl.vulkan.KHRSurface.vkGetPhysicalDeviceSurfaceCapabilitiesKHR;
import static org.lwjgl.vulkan.KHRSurface.vkGetPhysicalDeviceSurfaceFormatsKHR;
import static org.lwjgl.vulkan.KHRSurface.vkGetPhysicalDeviceSurfacePresentModesKHR;
import static org.lwjgl.vulkan.KHRSurface.vkGetPhysicalDeviceSurfaceSupportKHR;
import static org.lwjgl.vulkan.KHRWin32Surface.vkCreateWin32SurfaceKHR;
import static org.lwjgl.vulkan.KHRXcbSurface.vkCreateXcbSurfaceKHR;
import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static org.lwjgl.vulkan.VK10.VK_FALSE;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.QueueType;
import java.nio.LongBuffer;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VKCapabilitiesInstance;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkMetalSurfaceCreateInfoEXT;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.lwjgl.vulkan.VkSurfaceFormatKHR;
import org.lwjgl.vulkan.VkWin32SurfaceCreateInfoKHR;
import org.lwjgl.vulkan.VkXcbSurfaceCreateInfoKHR;

/** A Vulkan surface on a window, as one device sees it. */
final class WindowSurface {
    private final Device device;
    private final VkPhysicalDevice physical;
    private final VkSurfaceCapabilitiesKHR capabilities = VkSurfaceCapabilitiesKHR.create();
    private final long handle;

    WindowSurface(Device device, WindowHandle window) {
        this.device = device;
        physical = device.vk().getPhysicalDevice();
        VKCapabilitiesInstance has = physical.getInstance().getCapabilities();
        switch (window.platform()) {
            case XCB -> require(has.VK_KHR_xcb_surface, "VK_KHR_xcb_surface");
            case WIN32 -> require(has.VK_KHR_win32_surface, "VK_KHR_win32_surface");
            case METAL -> require(has.VK_EXT_metal_surface, "VK_EXT_metal_surface");
        }
        require(device.vk().getCapabilities().VK_KHR_swapchain, "VK_KHR_swapchain");
        handle = create(physical.getInstance(), window);
        int[] supported = {VK_FALSE};
        int family = device.queues().family(QueueType.GRAPHICS);
        int result = vkGetPhysicalDeviceSurfaceSupportKHR(physical, family, handle, supported);
        if (result < 0 || supported[0] == VK_FALSE) {
            close();
            check(result, "checking the surface");
            throw cannotPresent("its graphics queue does not support the surface");
        }
    }

    private void require(boolean present, String extension) {
        if (!present) {
            throw cannotPresent("its driver lacks " + extension);
        }
    }

    private SurfaceException cannotPresent(String why) {
        return new SurfaceException(device.traits().name() + " cannot present to this window: " + why, false);
    }

    private long create(VkInstance instance, WindowHandle window) {
        try (MemoryStack stack = stackPush()) {
            LongBuffer made = stack.mallocLong(1);
            int result =
                    switch (window.platform()) {
                        case XCB ->
                            vkCreateXcbSurfaceKHR(
                                    instance,
                                    VkXcbSurfaceCreateInfoKHR.calloc(stack)
                                            .sType$Default()
                                            .connection(window.owner())
                                            .window((int) window.window()),
                                    null,
                                    made);
                        case WIN32 ->
                            vkCreateWin32SurfaceKHR(
                                    instance,
                                    VkWin32SurfaceCreateInfoKHR.calloc(stack)
                                            .sType$Default()
                                            .hinstance(window.owner())
                                            .hwnd(window.window()),
                                    null,
                                    made);
                        case METAL ->
                            // LWJGL types the layer as a buffer, and stores that buffer's address.
                            vkCreateMetalSurfaceEXT(
                                    instance,
                                    VkMetalSurfaceCreateInfoEXT.calloc(stack)
                                            .sType$Default()
                                            .pLayer(PointerBuffer.create(window.window(), 1)),
                                    null,
                                    made);
                    };
            check(result, "making the surface");
            return made.get(0);
        }
    }

    long handle() {
        return handle;
    }

    SwapchainChoice.Offer offer() {
        refresh();
        if ((capabilities.supportedUsageFlags() & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
            throw cannotPresent("the window's images cannot be copied to");
        }
        int[] count = {0};
        check(vkGetPhysicalDeviceSurfaceFormatsKHR(physical, handle, count, null), "listing the surface's formats");
        var formats = VkSurfaceFormatKHR.create(count[0]);
        check(vkGetPhysicalDeviceSurfaceFormatsKHR(physical, handle, count, formats), "listing the surface's formats");
        check(vkGetPhysicalDeviceSurfacePresentModesKHR(physical, handle, count, null), "listing present modes");
        int[] modes = new int[count[0]];
        check(vkGetPhysicalDeviceSurfacePresentModesKHR(physical, handle, count, modes), "listing present modes");
        // Last, as the size is what goes stale soonest.
        refresh();
        return new SwapchainChoice.Offer(
                formats.stream()
                        .filter(format -> format.colorSpace() == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR)
                        .map(VkSurfaceFormatKHR::format)
                        .toList(),
                IntStream.of(modes).boxed().toList(),
                capabilities.minImageCount(),
                capabilities.maxImageCount(),
                capabilities.currentExtent().width(),
                capabilities.currentExtent().height(),
                capabilities.currentTransform(),
                capabilities.supportedCompositeAlpha());
    }

    /** Returns whether the window has another size or transform than when last asked. Not all drivers report that. */
    boolean hasChanged() {
        long before = fingerprint();
        refresh();
        return fingerprint() != before;
    }

    private long fingerprint() {
        long extent = memGetLong(capabilities.address() + VkSurfaceCapabilitiesKHR.CURRENTEXTENT);
        return extent * 512 + capabilities.currentTransform();
    }

    private void refresh() {
        check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(physical, handle, capabilities), "measuring the window");
    }

    void check(int result, String doing) {
        if (result == VK_ERROR_DEVICE_LOST || result == VK_ERROR_OUT_OF_DEVICE_MEMORY) {
            device.check(result, doing);
        } else if (result < 0) {
            throw SurfaceException.of(result, device.traits().name(), doing);
        }
    }

    void close() {
        vkDestroySurfaceKHR(physical.getInstance(), handle, null);
    }
}
