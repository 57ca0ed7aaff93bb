package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugMarker.vkCmdDebugMarkerBeginEXT;
import static org.lwjgl.vulkan.EXTDebugMarker.vkCmdDebugMarkerEndEXT;
import static org.lwjgl.vulkan.EXTDebugMarker.vkDebugMarkerSetObjectNameEXT;
import static org.lwjgl.vulkan.EXTDebugReport.VK_DEBUG_REPORT_OBJECT_TYPE_SWAPCHAIN_KHR_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.vkCmdEndDebugUtilsLabelEXT;
import static org.lwjgl.vulkan.EXTDebugUtils.vkSetDebugUtilsObjectNameEXT;
import static org.lwjgl.vulkan.KHRSwapchain.VK_OBJECT_TYPE_SWAPCHAIN_KHR;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.EXTDebugUtils;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugMarkerMarkerInfoEXT;
import org.lwjgl.vulkan.VkDebugMarkerObjectNameInfoEXT;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;
import org.lwjgl.vulkan.VkDevice;

/** Gives one device's objects and passes the names that messages and captures show. With no tool, it does nothing. */
public final class DebugNames {
    private static final int LONGEST = 200;
    private static final String PASS = "pass '";

    private static final ThreadLocal<ByteBuffer> LABEL =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(3 * LONGEST + 1));

    private static final Object ALL_DEVICES = new Object();

    private final VkDevice device;
    private final boolean utils;
    private final boolean markers;

    public DebugNames(VkDevice device) {
        this.device = device;
        utils = device.getCapabilitiesInstance().VK_EXT_debug_utils;
        markers = !utils && device.getCapabilities().VK_EXT_debug_marker;
    }

    public boolean areShown() {
        return utils || markers;
    }

    /**
     * Returns what to hold while command buffers are made, begun, reset or destroyed. The validation layer (1.3.239) keeps
     * the labels of all devices in one table, and crashes if a buffer is destroyed while another thread changes that.
     */
    public Object labelLock(Object own) {
        return utils ? ALL_DEVICES : own;
    }

    /** Names an object of a {@code VkObjectType}. */
    public void give(int type, long object, String name) {
        if (!areShown()) {
            return;
        }
        try (MemoryStack stack = stackPush()) {
            if (utils) {
                vkSetDebugUtilsObjectNameEXT(
                        device,
                        VkDebugUtilsObjectNameInfoEXT.calloc(stack)
                                .sType$Default()
                                .objectType(type)
                                .objectHandle(object)
                                .pObjectName(text(name, stack)));
            } else {
                // The types of Vulkan 1.0 have the same numbers in both extensions.
                vkDebugMarkerSetObjectNameEXT(
                        device,
                        VkDebugMarkerObjectNameInfoEXT.calloc(stack)
                                .sType$Default()
                                .objectType(
                                        type == VK_OBJECT_TYPE_SWAPCHAIN_KHR
                                                ? VK_DEBUG_REPORT_OBJECT_TYPE_SWAPCHAIN_KHR_EXT
                                                : type)
                                .object(object)
                                .pObjectName(text(name, stack)));
            }
        }
    }

    private static ByteBuffer text(String name, MemoryStack stack) {
        return stack.UTF8(shortened(name));
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST));
    }

    /** Returns the name of an object that serves one pass. A message that speaks of it is laid to that pass. */
    public static String ofPass(String pass) {
        return PASS + pass.substring(0, Math.min(pass.length(), LONGEST - PASS.length() - 1)) + "'";
    }

    static @Nullable String passOf(String object) {
        return object.startsWith(PASS) && object.length() > PASS.length() && object.endsWith("'")
                ? object.substring(PASS.length(), object.length() - 1)
                : null;
    }

    /** Lays this thread's messages to a pass from now on, or with {@code null} to none. */
    public void workOn(@Nullable String pass) {
        if (areShown()) {
            CurrentPass.set(pass);
        }
    }

    /** Opens a group of commands, as a capture shows it. */
    public void beginLabel(VkCommandBuffer commands, String label) {
        if (!areShown()) {
            return;
        }
        try (MemoryStack stack = stackPush()) {
            if (utils) {
                // By address, so that a frame makes no more garbage under a tool than without.
                long info = stack.nmalloc(VkDebugUtilsLabelEXT.ALIGNOF, VkDebugUtilsLabelEXT.SIZEOF);
                VkDebugUtilsLabelEXT.npNext(info, MemoryUtil.NULL);
                for (int channel = 0; channel < 4; channel++) {
                    VkDebugUtilsLabelEXT.ncolor(info, channel, 0);
                }
                VkDebugUtilsLabelEXT.nsType(info, EXTDebugUtils.VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT);
                ByteBuffer text = LABEL.get();
                MemoryUtil.memUTF8(shortened(label), true, text);
                MemoryUtil.memPutAddress(info + VkDebugUtilsLabelEXT.PLABELNAME, MemoryUtil.memAddress(text));
                synchronized (ALL_DEVICES) {
                    EXTDebugUtils.nvkCmdBeginDebugUtilsLabelEXT(commands, info);
                }
            } else {
                vkCmdDebugMarkerBeginEXT(
                        commands,
                        VkDebugMarkerMarkerInfoEXT.calloc(stack).sType$Default().pMarkerName(text(label, stack)));
            }
        }
    }

    public void endLabel(VkCommandBuffer commands) {
        if (utils) {
            synchronized (ALL_DEVICES) {
                vkCmdEndDebugUtilsLabelEXT(commands);
            }
        } else if (markers) {
            vkCmdDebugMarkerEndEXT(commands);
        }
    }
}
