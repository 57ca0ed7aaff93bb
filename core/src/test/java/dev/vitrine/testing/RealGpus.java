package dev.vitrine.testing;

import static org.lwjgl.vulkan.VK10.VK_QUEUE_COMPUTE_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_GRAPHICS_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_TRANSFER_BIT;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.DeviceTraits.Family;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VK11;

/** What the GPUs of the corpus report, as the values that Vitrine chooses from. */
public final class RealGpus {
    public static final List<String> NAMES = List.of(
            "amd-rx-580-windows",
            "amd-rx-7800-linux",
            "apple-m1-macos",
            "intel-uhd-620-windows",
            "nvidia-gtx-660-linux",
            "nvidia-rtx-5080-windows");

    private static final Map<String, DeviceTraits> READ = new ConcurrentHashMap<>();

    private RealGpus() {}

    public static List<DeviceTraits> all() {
        return NAMES.stream().map(RealGpus::named).toList();
    }

    public static DeviceTraits named(String name) {
        return READ.computeIfAbsent(name, RealGpus::read);
    }

    private static DeviceTraits read(String name) {
        JsonObject device;
        try {
            device = at(
                    JsonParser.parseString(Files.readString(TestFiles.corpus("real-gpus/" + name + ".json"))),
                    "capabilities",
                    "device");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        JsonObject properties = at(device, "properties", "VkPhysicalDeviceProperties");
        JsonObject limits = at(properties, "limits");
        JsonObject features = at(device, "features", "VkPhysicalDeviceFeatures");
        Set<GpuFeature> has = EnumSet.of(GpuFeature.MULTIVIEW);
        Map.of("geometryShader", GpuFeature.GEOMETRY_SHADER, "tessellationShader", GpuFeature.TESSELLATION)
                .forEach((key, feature) -> {
                    if (features.get(key).getAsBoolean()) {
                        has.add(feature);
                    }
                });
        int counts =
                flags(limits.get("framebufferColorSampleCounts")) & flags(limits.get("framebufferDepthSampleCounts"));
        Map<Integer, Integer> formats = new HashMap<>();
        at(device, "formats")
                .asMap()
                .forEach((format, entry) -> formats.put(
                        constant(format),
                        flags(entry.getAsJsonObject()
                                .asMap()
                                .values()
                                .iterator()
                                .next()
                                .getAsJsonObject()
                                .get("optimalTilingFeatures"))));
        formats.remove(0);
        return new DeviceTraits(
                name,
                name.startsWith("apple") || name.startsWith("intel") ? Gpu.Kind.INTEGRATED : Gpu.Kind.DISCRETE,
                properties.get("apiVersion").getAsInt(),
                "",
                0,
                Stream.of("fragmentStoresAndAtomics", "sampleRateShading", "independentBlend", "fullDrawIndexUint32")
                        .filter(feature -> !features.get(feature).getAsBoolean())
                        .toList(),
                has,
                Stream.of(1, 2, 4, 8, 16, 32, 64)
                        .filter(count -> (counts & count) != 0)
                        .toList(),
                device.getAsJsonArray("queueFamiliesProperties").asList().stream()
                        .map(RealGpus::family)
                        .toList(),
                formats,
                new DeviceTraits.Limits(
                        limits.get("maxImageDimension2D").getAsInt(),
                        limits.get("maxImageDimension3D").getAsInt(),
                        limits.get("maxImageArrayLayers").getAsInt(),
                        limits.get("maxColorAttachments").getAsInt(),
                        6, // The fewest views that Vulkan allows.
                        limits.get("maxPushConstantsSize").getAsInt(),
                        limits.get("maxUniformBufferRange").getAsLong(),
                        limits.get("maxStorageBufferRange").getAsLong(),
                        limits.get("maxSamplerAnisotropy").getAsFloat()));
    }

    private static Family family(JsonElement entry) {
        JsonObject family = at(entry, "VkQueueFamilyProperties");
        int flags = flags(family.get("queueFlags"));
        return new Family(
                (flags & VK_QUEUE_GRAPHICS_BIT) != 0,
                (flags & VK_QUEUE_COMPUTE_BIT) != 0,
                (flags & VK_QUEUE_TRANSFER_BIT) != 0,
                family.get("queueCount").getAsInt(),
                at(family, "minImageTransferGranularity").get("width").getAsInt() == 1);
    }

    private static JsonObject at(JsonElement root, String... path) {
        JsonObject object = root.getAsJsonObject();
        for (String key : path) {
            object = object.getAsJsonObject(key);
        }
        return object;
    }

    private static int flags(JsonElement names) {
        return names.getAsJsonArray().asList().stream()
                .mapToInt(name -> constant(name.getAsString()))
                .reduce(0, (a, b) -> a | b);
    }

    /** Returns 0 for what came after Vulkan 1.1. */
    private static int constant(String name) {
        try {
            return VK11.class.getField(name).getInt(null);
        } catch (ReflectiveOperationException e) {
            return 0;
        }
    }
}
