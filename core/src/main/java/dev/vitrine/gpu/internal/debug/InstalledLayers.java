package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceLayerProperties;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.internal.loader.VulkanLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VK;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkLayerProperties;

/**
 * The layers that the loader finds, as plain values, so that choices can be tested without them.
 *
 * @param extensions the instance extensions of the loader, the drivers and the implicit layers
 */
record InstalledLayers(int loaderVersion, Set<String> extensions, Map<String, Layer> layers) {
    static final InstalledLayers NOTHING = new InstalledLayers(0, Set.of(), Map.of());

    /** A layer, with the version of Vulkan that it was released with. */
    record Layer(int version, Set<String> extensions) {
        String versionText() {
            return (version >>> 22) + "." + (version >>> 12 & 0x3ff) + "." + (version & 0xfff);
        }
    }

    /** Like {@link #find}, on a machine that may have no loader. */
    static InstalledLayers ifAny(@Nullable Path folder) {
        try {
            VulkanLoader.load();
            return find(folder);
        } catch (GpuException noLoader) {
            return NOTHING;
        }
    }

    // Enumerations are allocated off the stack, which some drivers' lists would overflow.
    static InstalledLayers find(@Nullable Path folder) {
        int version = VK.getInstanceVersionSupported();
        if (folder != null) {
            LayerPath.add(folder, version);
        }
        int[] count = {0};
        vkEnumerateInstanceLayerProperties(count, null);
        var found = VkLayerProperties.create(count[0]);
        vkEnumerateInstanceLayerProperties(count, found);
        Map<String, Layer> layers = new HashMap<>();
        for (VkLayerProperties layer : found.limit(count[0])) {
            layers.computeIfAbsent(layer.layerNameString(), name -> new Layer(layer.specVersion(), extensionsOf(name)));
        }
        return new InstalledLayers(version, extensionsOf(null), layers);
    }

    private static Set<String> extensionsOf(@Nullable String layer) {
        int[] count = {0};
        vkEnumerateInstanceExtensionProperties(layer, count, null);
        var found = VkExtensionProperties.create(count[0]);
        vkEnumerateInstanceExtensionProperties(layer, count, found);
        return found.stream().map(VkExtensionProperties::extensionNameString).collect(Collectors.toSet());
    }
}
