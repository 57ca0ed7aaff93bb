package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.vulkan.EXTLayerSettings.VK_LAYER_SETTING_TYPE_BOOL32_EXT;
import static org.lwjgl.vulkan.EXTLayerSettings.VK_LAYER_SETTING_TYPE_UINT32_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_DISABLE_API_PARAMETERS_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_DISABLE_OBJECT_LIFETIMES_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_ENABLE_BEST_PRACTICES_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;

import dev.vitrine.gpu.Validation.Mode;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkLayerSettingEXT;
import org.lwjgl.vulkan.VkLayerSettingsCreateInfoEXT;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkValidationFeaturesEXT;

/** Tells the validation layer what to check. */
final class LayerSetup {
    private static final int PRINTF_BYTES = 1 << 16;

    private LayerSetup() {}

    static void chain(LayerChoice choice, VkInstanceCreateInfo info, MemoryStack stack) {
        if (choice.extensions().contains(VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME)) {
            info.pNext(features(choice, stack));
        }
        if (choice.takesSettings()) {
            var all = VkLayerSettingEXT.calloc(5, stack);
            // Repeats are counted here, so the layer must not drop them.
            set(all.get(), "enable_message_limit", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 0, stack);
            if (choice.modes().contains(Mode.SYNC)) {
                // Without it, newer layers see no hazard in what a shader reads or writes.
                set(all.get(), "syncval_shader_accesses_heuristic", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 1, stack);
            }
            if (choice.modes().contains(Mode.PRINTF)) {
                set(all.get(), "printf_to_stdout", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 0, stack);
                set(all.get(), "printf_buffer_size", VK_LAYER_SETTING_TYPE_UINT32_EXT, PRINTF_BYTES, stack);
            }
            if (!choice.shaders().isEmpty()) {
                set(all.get(), "gpuav_select_instrumented_shaders", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 1, stack);
            }
            info.pNext(
                    VkLayerSettingsCreateInfoEXT.calloc(stack).sType$Default().pSettings(all.flip()));
        }
    }

    private static void set(VkLayerSettingEXT setting, String name, int type, int value, MemoryStack stack) {
        setting.pLayerName(stack.UTF8(LayerChoice.KHRONOS))
                .pSettingName(stack.UTF8(name))
                .type(type)
                .pValues(memByteBuffer(stack.ints(value)));
        VkLayerSettingEXT.nvalueCount(setting.address(), 1);
    }

    private static VkValidationFeaturesEXT features(LayerChoice choice, MemoryStack stack) {
        IntStream.Builder off = IntStream.builder();
        if (!choice.modes().contains(Mode.CORE)) {
            off.add(VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT)
                    .add(VK_VALIDATION_FEATURE_DISABLE_API_PARAMETERS_EXT)
                    .add(VK_VALIDATION_FEATURE_DISABLE_OBJECT_LIFETIMES_EXT)
                    .add(VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT);
        }
        if (choice.modes().contains(Mode.GPU) && !choice.takesSettings()) {
            // To check an indirect dispatch, layer 1.3.239 hands the driver one of its own handles, which crashes it.
            off.add(VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT);
        }
        return VkValidationFeaturesEXT.calloc(stack)
                .sType$Default()
                .pEnabledValidationFeatures(stack.ints(choice.modes().stream()
                        .flatMapToInt(LayerSetup::enables)
                        .toArray()))
                .pDisabledValidationFeatures(stack.ints(off.build().toArray()));
    }

    private static IntStream enables(Mode mode) {
        return switch (mode) {
            case CORE -> IntStream.empty();
            case SYNC -> IntStream.of(VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT);
            case GPU ->
                IntStream.of(
                        VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT,
                        VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT);
            case BEST_PRACTICES -> IntStream.of(VK_VALIDATION_FEATURE_ENABLE_BEST_PRACTICES_EXT);
            case PRINTF -> IntStream.of(VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT);
        };
    }

    /** Marks a shader as one of those that are checked as they run. */
    static void select(VkShaderModuleCreateInfo info, MemoryStack stack) {
        info.pNext(VkValidationFeaturesEXT.calloc(stack)
                .sType$Default()
                .pEnabledValidationFeatures(stack.ints(VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT))
                .address());
    }
}
