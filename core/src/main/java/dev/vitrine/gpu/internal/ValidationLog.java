package dev.vitrine.gpu.internal;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.vkCreateDebugUtilsMessengerEXT;
import static org.lwjgl.vulkan.VK10.VK_FALSE;

import dev.vitrine.gpu.ValidationMessage;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackDataEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCreateInfoEXT;
import org.lwjgl.vulkan.VkInstance;

/** Takes the validation layer's messages to the listeners, and the first of each kind to the log. */
public final class ValidationLog {
    public static final List<Consumer<ValidationMessage>> LISTENERS = new CopyOnWriteArrayList<>();

    private static final System.Logger LOG = System.getLogger("dev.vitrine.validation");
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private ValidationLog() {}

    static void attach(VkInstance instance) {
        try (MemoryStack stack = stackPush()) {
            var info = VkDebugUtilsMessengerCreateInfoEXT.calloc(stack)
                    .sType$Default()
                    .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT
                            | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
                    .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT
                            | VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT)
                    .pfnUserCallback((severity, type, data, user) -> {
                        var found = VkDebugUtilsMessengerCallbackDataEXT.create(data);
                        report(new ValidationMessage(
                                severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
                                String.valueOf(found.pMessageIdNameString()),
                                String.valueOf(found.pMessageString())));
                        return VK_FALSE;
                    });
            Results.check(
                    vkCreateDebugUtilsMessengerEXT(instance, info, null, stack.mallocLong(1)), "starting validation");
        }
    }

    private static void report(ValidationMessage message) {
        if (LOGGED.add(message.id())) {
            LOG.log(message.error() ? Level.ERROR : Level.WARNING, message.text());
        }
        for (Consumer<ValidationMessage> listener : LISTENERS) {
            try {
                listener.accept(message);
            } catch (RuntimeException e) {
                LOG.log(Level.ERROR, "A validation listener failed.", e);
            }
        }
    }
}
