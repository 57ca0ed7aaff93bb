package dev.vitrine.gpu.internal;

import static org.lwjgl.vulkan.VK10.VK_MAKE_API_VERSION;
import static org.lwjgl.vulkan.VK14.VK_API_VERSION_1_4;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;

/** The most that this process uses of any device. Both system properties are read as Vulkan starts. */
record FeatureCap(int apiVersion, boolean optionalFeatures) {
    static FeatureCap fromProperties() {
        return new FeatureCap(
                version(System.getProperty("vitrine.apiVersion", "").strip()),
                !System.getProperty("vitrine.optionalFeatures", "").strip().equalsIgnoreCase("false"));
    }

    static int version(String text) {
        if (text.isEmpty()) {
            return VK_API_VERSION_1_4;
        }
        if (!text.matches("1\\.[1-9]")) {
            throw new GpuException(
                    Reason.UNAVAILABLE,
                    "The system property vitrine.apiVersion is '" + text + "'; give 1.1, 1.2, 1.3 or 1.4.");
        }
        return Math.min(VK_MAKE_API_VERSION(0, 1, Integer.parseInt(text.substring(2)), 0), VK_API_VERSION_1_4);
    }

    /** Clears the features that are above the cap. Every device has bounds checks. */
    void trim(VkPhysicalDeviceFeatures features) {
        if (!optionalFeatures) {
            try (var kept = VkPhysicalDeviceFeatures.calloc()) {
                kept.robustBufferAccess(features.robustBufferAccess())
                        .fragmentStoresAndAtomics(features.fragmentStoresAndAtomics())
                        .sampleRateShading(features.sampleRateShading())
                        .independentBlend(features.independentBlend())
                        .fullDrawIndexUint32(features.fullDrawIndexUint32());
                features.set(kept);
            }
        }
    }
}
