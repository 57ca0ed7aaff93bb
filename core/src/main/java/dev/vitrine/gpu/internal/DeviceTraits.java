package dev.vitrine.gpu.internal;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a physical device is and can do, as plain values, so that choices can be tested without it.
 *
 * @param missingFeatures the required Vulkan features and limits that it lacks
 * @param formats the optimal-tiling feature flags of each Vulkan format that Vitrine knows
 */
public record DeviceTraits(
        String name,
        Gpu.Kind kind,
        int apiVersion,
        String driver,
        long memoryBytes,
        List<String> missingFeatures,
        Set<GpuFeature> features,
        List<Integer> sampleCounts,
        List<Family> families,
        Map<Integer, Integer> formats,
        Limits limits) {
    /**
     * A queue family.
     *
     * @param finelyGrained whether it copies any part of an image, not only whole blocks
     */
    public record Family(boolean graphics, boolean compute, boolean transfer, int queues, boolean finelyGrained) {}

    /** The limits that Vitrine checks before Vulkan would. */
    public record Limits(
            int imageSize,
            int volumeSize,
            int layers,
            int colorAttachments,
            int views,
            int pushBytes,
            long uniformBytes,
            long storageBytes,
            float anisotropy) {}

    public String apiVersionText() {
        return (apiVersion >>> 22) + "." + (apiVersion >>> 12 & 0x3ff) + "." + (apiVersion & 0xfff);
    }

    /** Returns whether a Vulkan format has all of these feature flags. */
    public boolean can(int format, int flags) {
        return (formats.getOrDefault(format, 0) & flags) == flags;
    }
}
