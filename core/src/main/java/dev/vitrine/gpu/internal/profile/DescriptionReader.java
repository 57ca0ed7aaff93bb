package dev.vitrine.gpu.internal.profile;

import static org.lwjgl.vulkan.VK10.vkEnumerateDeviceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFeatures;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFormatProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceQueueFamilyProperties;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFormatProperties2;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceQueueFamilyProperties2;

import com.google.gson.JsonObject;
import dev.vitrine.gpu.internal.Adapter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Struct;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkFormatProperties2;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkQueueFamilyProperties;
import org.lwjgl.vulkan.VkQueueFamilyProperties2;

/** Asks a physical device for the structures and formats that some blocks name, as far as it knows them. */
final class DescriptionReader {
    /** Vulkan 1.1 itself has no {@code Vulkan11} structures: these hold their members. */
    private static final List<String> FEATURES_OF_1_1 = Stream.of(
                    "16BitStorage",
                    "Multiview",
                    "ProtectedMemory",
                    "SamplerYcbcrConversion",
                    "ShaderDrawParameters",
                    "VariablePointers")
            .map(part -> "VkPhysicalDevice" + part + "Features")
            .toList();

    private static final List<String> PROPERTIES_OF_1_1 = Stream.of(
                    "Maintenance3", "Multiview", "PointClipping", "ProtectedMemory", "Subgroup")
            .map(part -> "VkPhysicalDevice" + part + "Properties")
            .toList();

    private final VkPhysicalDevice device;
    private final int minor;
    private final Map<String, Integer> extensions;
    private final VulkanConstants known;

    private DescriptionReader(Adapter adapter) {
        device = adapter.handle();
        minor = Version.unpack(adapter.apiVersion()).minor();
        extensions = deviceExtensions(device);
        known = new VulkanConstants(minor, extensions.keySet());
    }

    static Description read(Adapter adapter, List<Capabilities> asked) {
        var reader = new DescriptionReader(adapter);
        // Profiles list the instance's extensions among the device's.
        Map<String, Integer> extensions = instanceExtensions();
        extensions.putAll(reader.extensions);
        Map<String, JsonObject> formats = new HashMap<>();
        names(asked, block -> block.formats().keySet()).forEach(name -> formats.put(name, reader.format(name)));
        return new Description(
                Version.unpack(adapter.traits().apiVersion()),
                reader.minor,
                new Capabilities(
                        adapter.traits().name(),
                        extensions.keySet(),
                        reader.features(names(asked, block -> block.features().keySet())),
                        reader.properties(
                                names(asked, block -> block.properties().keySet())),
                        formats,
                        reader.queueFamilies(asked.stream()
                                .flatMap(block -> block.queueFamilies().stream())
                                .flatMap(family -> family.keySet().stream()))));
    }

    private static Stream<String> names(List<Capabilities> asked, Function<Capabilities, Set<String>> part) {
        return asked.stream().flatMap(block -> part.apply(block).stream()).distinct();
    }

    static Map<String, Integer> deviceExtensions(VkPhysicalDevice device) {
        return extensions((count, found) -> vkEnumerateDeviceExtensionProperties(device, (String) null, count, found));
    }

    static Map<String, Integer> instanceExtensions() {
        return extensions((count, found) -> vkEnumerateInstanceExtensionProperties((String) null, count, found));
    }

    private static Map<String, Integer> extensions(
            BiConsumer<int[], VkExtensionProperties.@Nullable Buffer> enumerate) {
        int[] count = {0};
        enumerate.accept(count, null);
        var found = VkExtensionProperties.create(count[0]);
        enumerate.accept(count, found);
        Map<String, Integer> revisions = new TreeMap<>();
        found.forEach(extension -> revisions.put(extension.extensionNameString(), extension.specVersion()));
        return revisions;
    }

    private JsonObject features(Stream<String> names) {
        var plain = VkPhysicalDeviceFeatures.create();
        vkGetPhysicalDeviceFeatures(device, plain);
        return structs(
                plain,
                Stream.concat(FEATURES_OF_1_1.stream(), names)
                        .filter(name -> name.matches("VkPhysicalDevice\\w+Features[A-Z]*")),
                next -> vkGetPhysicalDeviceFeatures2(
                        device,
                        VkPhysicalDeviceFeatures2.create().sType$Default().pNext(next)));
    }

    private JsonObject properties(Stream<String> names) {
        var plain = VkPhysicalDeviceProperties.create();
        vkGetPhysicalDeviceProperties(device, plain);
        return structs(
                plain,
                Stream.concat(PROPERTIES_OF_1_1.stream(), names)
                        .filter(name -> name.matches("VkPhysicalDevice\\w+Properties(2AMD|[A-Z]*)")),
                next -> vkGetPhysicalDeviceProperties2(
                        device,
                        VkPhysicalDeviceProperties2.create().sType$Default().pNext(next)));
    }

    private JsonObject format(String name) {
        Long format = name.matches("VK_FORMAT_(?!FEATURE_).*") ? known.value(name) : null;
        if (format == null) {
            return new JsonObject();
        }
        var plain = VkFormatProperties.create();
        vkGetPhysicalDeviceFormatProperties(device, format.intValue(), plain);
        // Where the device has it, the later structure repeats these flags and adds to them.
        return structs(
                plain,
                Stream.of("VkFormatProperties3"),
                next -> vkGetPhysicalDeviceFormatProperties2(
                        device,
                        format.intValue(),
                        VkFormatProperties2.create().sType$Default().pNext(next)));
    }

    private List<JsonObject> queueFamilies(Stream<String> asked) {
        List<String> names = asked.filter(name -> name.matches("VkQueueFamily\\w+Properties(2NV|[A-Z]*)"))
                .toList();
        int[] count = {0};
        vkGetPhysicalDeviceQueueFamilyProperties(device, count, null);
        var plain = VkQueueFamilyProperties.create(count[0]);
        vkGetPhysicalDeviceQueueFamilyProperties(device, count, plain);
        return IntStream.range(0, count[0])
                .mapToObj(i -> structs(plain.get(i), names.stream(), next -> {
                    var all = VkQueueFamilyProperties2.create(count[0]);
                    all.forEach(VkQueueFamilyProperties2::sType$Default);
                    all.get(i).pNext(next);
                    vkGetPhysicalDeviceQueueFamilyProperties2(device, count, all);
                }))
                .toList();
    }

    /** Asks for one structure at a time, because an alias and its original may not share a chain. */
    private JsonObject structs(Struct<?> plain, Stream<String> names, LongConsumer query) {
        var structs = new JsonObject();
        structs.add(plain.getClass().getSimpleName(), Structs.members(plain));
        if (minor > 0) {
            names.distinct().forEach(name -> Structs.chained(name, known).ifPresent(struct -> {
                query.accept(struct.address());
                structs.add(name, Structs.members(struct));
            }));
        }
        return structs;
    }
}
