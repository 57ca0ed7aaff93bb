package dev.vitrine.gpu.internal.profile;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceLayerProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFeatures;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceMemoryProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceQueueFamilyProperties;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.Formats;
import dev.vitrine.texture.TexelFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VK;
import org.lwjgl.vulkan.VkLayerProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** Everything about a device and its machine that a bug report should hold. */
public final class DeviceReport {
    private static final List<String> QUEUE_FLAGS =
            List.of("graphics", "compute", "transfer", "sparse_binding", "protected", "video_decode", "video_encode");
    private static final List<String> HEAP_FLAGS = List.of("device_local", "multi_instance");
    private static final List<String> MEMORY_FLAGS =
            List.of("device_local", "host_visible", "host_coherent", "host_cached", "lazily_allocated", "protected");
    private static final List<Map.Entry<String, Integer>> FORMAT_FLAGS = List.of(
            Map.entry("sampled", VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT),
            Map.entry("filtered", VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT),
            Map.entry("storage", VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT),
            Map.entry("color", VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT),
            Map.entry("blended", VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT),
            Map.entry("depth", VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT));

    private DeviceReport() {}

    public static JsonObject of(Adapter adapter) {
        VkPhysicalDevice device = adapter.handle();
        var properties = VkPhysicalDeviceProperties.create();
        vkGetPhysicalDeviceProperties(device, properties);
        var features = VkPhysicalDeviceFeatures.create();
        vkGetPhysicalDeviceFeatures(device, features);
        DeviceTraits traits = adapter.traits();
        var report = new JsonObject();
        report.addProperty("name", traits.name());
        report.addProperty("apiVersion", traits.apiVersionText());
        report.addProperty(
                "usedApiVersion", "1." + Version.unpack(adapter.apiVersion()).minor());
        report.addProperty("driver", traits.driver());
        report.addProperty("driverVersion", Integer.toUnsignedLong(properties.driverVersion()));
        report.addProperty("vendorId", Integer.toUnsignedLong(properties.vendorID()));
        report.addProperty("deviceId", Integer.toUnsignedLong(properties.deviceID()));
        report.add("memoryHeaps", heaps(device));
        report.add("queueFamilies", queueFamilies(device));
        report.add("formats", formats(traits));
        report.add("features", Structs.members(features));
        report.add("limits", Structs.members(properties.limits()));
        report.add("extensions", revisions(DescriptionReader.deviceExtensions(device)));
        report.add("system", system());
        return report;
    }

    private static JsonObject system() {
        var system = new JsonObject();
        system.addProperty("vitrine", vitrineVersion());
        system.addProperty("os", properties("os.name", "os.version", "os.arch"));
        system.addProperty("java", properties("java.runtime.version", "java.vendor"));
        system.addProperty("lwjgl", org.lwjgl.Version.getVersion());
        system.addProperty(
                "loader", Version.unpack(VK.getInstanceVersionSupported()).toString());
        int[] count = {0};
        vkEnumerateInstanceLayerProperties(count, null);
        var layers = VkLayerProperties.create(count[0]);
        vkEnumerateInstanceLayerProperties(count, layers);
        system.add("layers", array(layers.stream().map(layer -> new JsonPrimitive(layer.layerNameString()))));
        system.add("instanceExtensions", revisions(DescriptionReader.instanceExtensions()));
        return system;
    }

    /** Reads what the build wrote, which unlike a manifest survives shading. */
    private static String vitrineVersion() {
        try (InputStream in =
                DeviceReport.class.getResourceAsStream("/META-INF/maven/dev.vitrine/vitrine-core/pom.properties")) {
            var build = new Properties();
            if (in != null) {
                build.load(in);
            }
            return build.getProperty("version", "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String properties(String... names) {
        return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
    }

    private static JsonObject revisions(Map<String, Integer> extensions) {
        var revisions = new JsonObject();
        extensions.forEach(revisions::addProperty);
        return revisions;
    }

    private static JsonArray heaps(VkPhysicalDevice device) {
        var memory = VkPhysicalDeviceMemoryProperties.create();
        vkGetPhysicalDeviceMemoryProperties(device, memory);
        return array(IntStream.range(0, memory.memoryHeapCount()).mapToObj(i -> {
            var heap = new JsonObject();
            heap.addProperty("bytes", memory.memoryHeaps(i).size());
            heap.add("flags", flags(memory.memoryHeaps(i).flags(), HEAP_FLAGS));
            heap.add(
                    "types",
                    array(memory.memoryTypes().stream()
                            .filter(type -> type.heapIndex() == i)
                            .map(type -> flags(type.propertyFlags(), MEMORY_FLAGS))));
            return heap;
        }));
    }

    private static JsonArray queueFamilies(VkPhysicalDevice device) {
        int[] count = {0};
        vkGetPhysicalDeviceQueueFamilyProperties(device, count, null);
        var families = VkQueueFamilyProperties.create(count[0]);
        vkGetPhysicalDeviceQueueFamilyProperties(device, count, families);
        return array(families.stream().map(found -> {
            JsonObject family = Structs.members(found);
            family.add("queueFlags", flags(found.queueFlags(), QUEUE_FLAGS));
            return family;
        }));
    }

    private static JsonObject formats(DeviceTraits traits) {
        var formats = new JsonObject();
        for (TexelFormat format : TexelFormat.values()) {
            formats.add(
                    format.name(),
                    array(FORMAT_FLAGS.stream()
                            .filter(flag -> traits.can(Formats.of(format, traits), flag.getValue()))
                            .map(flag -> new JsonPrimitive(flag.getKey()))));
        }
        return formats;
    }

    /** Takes the names of the bits from the lowest up. */
    private static JsonArray flags(int bits, List<String> names) {
        return array(IntStream.range(0, Integer.SIZE)
                .filter(bit -> (bits >>> bit & 1) != 0)
                .mapToObj(bit ->
                        new JsonPrimitive(bit < names.size() ? names.get(bit) : "0x" + Integer.toHexString(1 << bit))));
    }

    private static JsonArray array(Stream<? extends JsonElement> elements) {
        var array = new JsonArray();
        elements.forEachOrdered(array::add);
        return array;
    }
}
