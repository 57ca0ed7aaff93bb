package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memUTF8Safe;
import static org.lwjgl.vulkan.EXTDebugReport.VK_DEBUG_REPORT_ERROR_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugReport.VK_DEBUG_REPORT_INFORMATION_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugReport.VK_DEBUG_REPORT_PERFORMANCE_WARNING_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugReport.VK_DEBUG_REPORT_WARNING_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugReport.vkCreateDebugReportCallbackEXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.vkCreateDebugUtilsMessengerEXT;
import static org.lwjgl.vulkan.VK10.VK_FALSE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DEVICE;

import dev.vitrine.gpu.ValidationMessage.Severity;
import dev.vitrine.gpu.internal.Results;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDebugReportCallbackCreateInfoEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackDataEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCreateInfoEXT;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;

/** Takes the layer's messages to the log: through debug utils, or else through the older debug report. */
final class Messenger {
    private final @Nullable VkDebugUtilsMessengerCreateInfoEXT utils;
    private final @Nullable VkDebugReportCallbackCreateInfoEXT report;

    /** Its callback lasts as long as the process. Shaders print at the level of information. */
    Messenger(boolean debugUtils, boolean information) {
        utils = debugUtils ? utils(information) : null;
        report = debugUtils ? null : report(information);
    }

    private static VkDebugUtilsMessengerCreateInfoEXT utils(boolean information) {
        return VkDebugUtilsMessengerCreateInfoEXT.create()
                .sType$Default()
                .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT
                        | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT
                        | (information ? VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT : 0))
                .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT
                        | VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT)
                .pfnUserCallback((severity, type, address, user) -> {
                    var data = VkDebugUtilsMessengerCallbackDataEXT.create(address);
                    VkDebugUtilsObjectNameInfoEXT.Buffer objects = data.pObjects();
                    ValidationLog.take(
                            severity(
                                    severity,
                                    VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
                                    VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT),
                            data.pMessageIdNameString(),
                            String.valueOf(data.pMessageString()),
                            objects == null
                                    ? List.of()
                                    : objects.stream()
                                            .filter(object -> object.objectType() != VK_OBJECT_TYPE_DEVICE)
                                            .map(object -> Objects.toString(object.pObjectNameString(), ""))
                                            .toList());
                    return VK_FALSE;
                });
    }

    private static VkDebugReportCallbackCreateInfoEXT report(boolean information) {
        return VkDebugReportCallbackCreateInfoEXT.create()
                .sType$Default()
                .flags(VK_DEBUG_REPORT_ERROR_BIT_EXT
                        | VK_DEBUG_REPORT_WARNING_BIT_EXT
                        | VK_DEBUG_REPORT_PERFORMANCE_WARNING_BIT_EXT
                        | (information ? VK_DEBUG_REPORT_INFORMATION_BIT_EXT : 0))
                .pfnCallback((flags, type, object, location, code, source, text, user) -> {
                    if (!"Loader Message".equals(memUTF8Safe(source))) {
                        ValidationLog.take(
                                severity(flags, VK_DEBUG_REPORT_ERROR_BIT_EXT, VK_DEBUG_REPORT_INFORMATION_BIT_EXT),
                                null,
                                String.valueOf(memUTF8Safe(text)),
                                List.of());
                    }
                    return VK_FALSE;
                });
    }

    private static Severity severity(int flags, int error, int information) {
        return (flags & error) != 0 ? Severity.ERROR : flags == information ? Severity.INFO : Severity.WARNING;
    }

    /** Takes what is said while the instance is made, which the layer would otherwise print on standard output. */
    void chain(VkInstanceCreateInfo info) {
        if (utils != null) {
            info.pNext(utils);
        } else if (report != null) {
            info.pNext(report);
        }
    }

    void attach(VkInstance instance) {
        try (MemoryStack stack = stackPush()) {
            LongBuffer made = stack.mallocLong(1);
            Results.check(
                    utils != null
                            ? vkCreateDebugUtilsMessengerEXT(instance, utils.pNext(0), null, made)
                            : vkCreateDebugReportCallbackEXT(
                                    instance, Objects.requireNonNull(report).pNext(0), null, made),
                    "starting validation");
        }
    }
}
