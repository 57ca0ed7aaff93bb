package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.vulkan.EXTDebugMarker.VK_EXT_DEBUG_MARKER_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTDebugReport.VK_EXT_DEBUG_REPORT_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.vkEnumerateDeviceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFeatures;

import dev.vitrine.gpu.Validation.Mode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** The layers of the instance, and what they need of it, of its devices and of shaders. */
public final class DebugLayers {
    /** Lets a test stand in for a machine that has less installed. */
    static UnaryOperator<InstalledLayers> sight = UnaryOperator.identity();

    private final ValidationSettings checks = ValidationSettings.wanted();
    private final LayerChoice choice;
    private final @Nullable Messenger messenger;

    /** Looks for what has been asked for. With nothing asked for, it does not even list the layers. */
    public DebugLayers() {
        if (checks.wantsLayers() || RenderDoc.isLoaded()) {
            InstalledLayers installed =
                    sight.apply(InstalledLayers.find(checks.wantsLayers() ? checks.folder() : null));
            try {
                LayerChoice.requireCombinable(checks.modes(), installed);
            } catch (IllegalArgumentException e) {
                throw ValidationSettings.misuse(String.valueOf(e.getMessage()));
            }
            choice = LayerChoice.of(checks, installed);
        } else {
            choice = LayerChoice.NONE;
        }
        choice.warnings().forEach(ValidationLog::warn);
        messenger = isValidating()
                ? new Messenger(
                        choice.extensions().contains(VK_EXT_DEBUG_UTILS_EXTENSION_NAME),
                        choice.modes().contains(Mode.PRINTF))
                : null;
    }

    /** Returns whether shaders should carry their source, for messages and captures that point to a line. */
    public static boolean wantShaderSource() {
        return ValidationSettings.wanted().modes().contains(Mode.GPU) || RenderDoc.isLoaded();
    }

    public boolean isValidating() {
        return !choice.modes().isEmpty();
    }

    public List<String> layers() {
        return choice.layers();
    }

    public List<String> instanceExtensions() {
        return choice.extensions();
    }

    public void prepare(VkInstanceCreateInfo info, MemoryStack stack) {
        if (messenger != null) {
            LayerSetup.chain(choice, info, stack);
            messenger.chain(info);
        }
    }

    /** Starts listening to a new instance. From now on the checks cannot change. */
    public void attach(VkInstance instance) {
        if (messenger != null) {
            messenger.attach(instance);
        }
        ValidationSettings.fix(checks);
    }

    /** Returns the extensions that a device needs for names, which under debug report are an extension of their own. */
    public List<String> deviceExtensions(VkPhysicalDevice device) {
        if (!isValidating() || !choice.extensions().contains(VK_EXT_DEBUG_REPORT_EXTENSION_NAME)) {
            return List.of();
        }
        int[] count = {0};
        vkEnumerateDeviceExtensionProperties(device, LayerChoice.KHRONOS, count, null);
        var found = VkExtensionProperties.create(count[0]);
        vkEnumerateDeviceExtensionProperties(device, LayerChoice.KHRONOS, count, found);
        return found.stream()
                .map(VkExtensionProperties::extensionNameString)
                .filter(VK_EXT_DEBUG_MARKER_EXTENSION_NAME::equals)
                .toList();
    }

    /** Changes the features that a device will start with to suit the code that the layer adds to shaders. */
    public void adjust(VkPhysicalDevice device, VkPhysicalDeviceFeatures features) {
        if (choice.modes().contains(Mode.GPU) || choice.modes().contains(Mode.PRINTF)) {
            var has = VkPhysicalDeviceFeatures.create();
            vkGetPhysicalDeviceFeatures(device, has);
            features.vertexPipelineStoresAndAtomics(has.vertexPipelineStoresAndAtomics())
                    .shaderInt64(has.shaderInt64())
                    .shaderInt16(has.shaderInt16());
        }
        if (choice.modes().contains(Mode.GPU)) {
            // With the driver's bounds checks an access out of bounds is legal, and the layer lets it pass.
            features.robustBufferAccess(false);
        }
    }

    public void prepare(VkShaderModuleCreateInfo info, String shader, MemoryStack stack) {
        if (choice.shaders().contains(shader)) {
            LayerSetup.select(info, stack);
        }
    }
}
