package dev.vitrine.gpu.internal;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_HEAP_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_CPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_COMPUTE_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_GRAPHICS_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_TRANSFER_BIT;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFeatures;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFormatProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceMemoryProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceQueueFamilyProperties;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.DeviceTraits.Family;
import dev.vitrine.texture.TexelFormat;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkMemoryHeap;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDriverProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceMultiviewFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceMultiviewProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** Asks a physical device for its traits. */
final class TraitsReader {
    private TraitsReader() {}

    static DeviceTraits read(VkPhysicalDevice device, int instanceVersion, FeatureCap featureCap) {
        try (MemoryStack stack = stackPush()) {
            var properties = VkPhysicalDeviceProperties.calloc(stack);
            vkGetPhysicalDeviceProperties(device, properties);
            var features = VkPhysicalDeviceFeatures.calloc(stack);
            vkGetPhysicalDeviceFeatures(device, features);
            featureCap.trim(features);
            int version = Math.min(instanceVersion, properties.apiVersion());
            int views = version < VK_API_VERSION_1_1 ? 0 : maxViews(device, stack);
            VkPhysicalDeviceLimits limits = properties.limits();
            int samples = limits.framebufferColorSampleCounts() & limits.framebufferDepthSampleCounts();
            return new DeviceTraits(
                    properties.deviceNameString(),
                    kind(properties.deviceType()),
                    properties.apiVersion(),
                    version < VK_API_VERSION_1_2
                            ? "version " + Integer.toHexString(properties.driverVersion())
                            : driver(device, stack),
                    memory(device, stack),
                    missing(features, limits),
                    optional(features, views),
                    IntStream.of(1, 2, 4, 8, 16, 32, 64)
                            .filter(count -> (samples & count) != 0)
                            .boxed()
                            .toList(),
                    families(device, stack),
                    formats(device, stack),
                    new DeviceTraits.Limits(
                            limits.maxImageDimension2D(),
                            limits.maxImageDimension3D(),
                            limits.maxImageArrayLayers(),
                            limits.maxColorAttachments(),
                            views,
                            limits.maxPushConstantsSize(),
                            Integer.toUnsignedLong(limits.maxUniformBufferRange()),
                            Integer.toUnsignedLong(limits.maxStorageBufferRange()),
                            limits.maxSamplerAnisotropy()));
        }
    }

    private static Gpu.Kind kind(int type) {
        return switch (type) {
            case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU -> Gpu.Kind.DISCRETE;
            case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU -> Gpu.Kind.INTEGRATED;
            case VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU -> Gpu.Kind.VIRTUAL;
            case VK_PHYSICAL_DEVICE_TYPE_CPU -> Gpu.Kind.SOFTWARE;
            default -> Gpu.Kind.OTHER;
        };
    }

    /** Returns what a device lacks of {@code VP_VITRINE_minimum}, beyond what Vulkan gives to all. */
    static List<String> missing(VkPhysicalDeviceFeatures has, VkPhysicalDeviceLimits limits) {
        return Map.of(
                        "fragmentStoresAndAtomics",
                        has.fragmentStoresAndAtomics(),
                        "sampleRateShading",
                        has.sampleRateShading(),
                        "independentBlend",
                        has.independentBlend(),
                        "fullDrawIndexUint32",
                        has.fullDrawIndexUint32(),
                        "maxPerStageDescriptorStorageBuffers of at least 8",
                        Integer.toUnsignedLong(limits.maxPerStageDescriptorStorageBuffers()) >= 8)
                .entrySet()
                .stream()
                .filter(feature -> !feature.getValue())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private static Set<GpuFeature> optional(VkPhysicalDeviceFeatures has, int views) {
        Set<GpuFeature> found = EnumSet.allOf(GpuFeature.class);
        found.removeIf(feature -> !switch (feature) {
            case ANISOTROPY -> has.samplerAnisotropy();
            case BLOCK_COMPRESSION -> has.textureCompressionBC();
            case DEPTH_CLAMP -> has.depthClamp();
            case DRAW_INDIRECT_FIRST_INSTANCE -> has.drawIndirectFirstInstance();
            case GEOMETRY_SHADER -> has.geometryShader();
            case LARGE_POINTS -> has.largePoints();
            case MULTI_DRAW_INDIRECT -> has.multiDrawIndirect();
            case MULTIVIEW -> views > 1;
            case TESSELLATION -> has.tessellationShader();
            case VERTEX_STORES -> has.vertexPipelineStoresAndAtomics();
            case WIREFRAME -> has.fillModeNonSolid();
        });
        return found;
    }

    private static int maxViews(VkPhysicalDevice device, MemoryStack stack) {
        var feature = VkPhysicalDeviceMultiviewFeatures.calloc(stack).sType$Default();
        vkGetPhysicalDeviceFeatures2(
                device, VkPhysicalDeviceFeatures2.calloc(stack).sType$Default().pNext(feature));
        var limits = VkPhysicalDeviceMultiviewProperties.calloc(stack).sType$Default();
        vkGetPhysicalDeviceProperties2(
                device,
                VkPhysicalDeviceProperties2.calloc(stack).sType$Default().pNext(limits));
        return feature.multiview() ? limits.maxMultiviewViewCount() : 1;
    }

    private static String driver(VkPhysicalDevice device, MemoryStack stack) {
        var driver = VkPhysicalDeviceDriverProperties.calloc(stack).sType$Default();
        vkGetPhysicalDeviceProperties2(
                device,
                VkPhysicalDeviceProperties2.calloc(stack).sType$Default().pNext(driver));
        return (driver.driverNameString() + " " + driver.driverInfoString()).strip();
    }

    private static long memory(VkPhysicalDevice device, MemoryStack stack) {
        var memory = VkPhysicalDeviceMemoryProperties.calloc(stack);
        vkGetPhysicalDeviceMemoryProperties(device, memory);
        return memory.memoryHeaps().stream()
                .filter(heap -> (heap.flags() & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT) != 0)
                .mapToLong(VkMemoryHeap::size)
                .max()
                .orElse(0);
    }

    private static List<Family> families(VkPhysicalDevice device, MemoryStack stack) {
        int[] count = {0};
        vkGetPhysicalDeviceQueueFamilyProperties(device, count, null);
        var found = VkQueueFamilyProperties.calloc(count[0], stack);
        vkGetPhysicalDeviceQueueFamilyProperties(device, count, found);
        return found.stream()
                .map(family -> new Family(
                        (family.queueFlags() & VK_QUEUE_GRAPHICS_BIT) != 0,
                        (family.queueFlags() & VK_QUEUE_COMPUTE_BIT) != 0,
                        (family.queueFlags() & VK_QUEUE_TRANSFER_BIT) != 0,
                        family.queueCount(),
                        family.minImageTransferGranularity().width() == 1
                                && family.minImageTransferGranularity().height() == 1
                                && family.minImageTransferGranularity().depth() == 1))
                .toList();
    }

    private static Map<Integer, Integer> formats(VkPhysicalDevice device, MemoryStack stack) {
        var properties = VkFormatProperties.calloc(stack);
        Map<Integer, Integer> found = new HashMap<>();
        for (TexelFormat format : TexelFormat.values()) {
            for (int candidate : Formats.candidates(format)) {
                vkGetPhysicalDeviceFormatProperties(device, candidate, properties);
                found.put(candidate, properties.optimalTilingFeatures());
            }
        }
        return found;
    }
}
