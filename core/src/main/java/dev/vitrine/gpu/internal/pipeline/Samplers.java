package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_GREATER_OR_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_FILTER_LINEAR;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
import static org.lwjgl.vulkan.VK10.VK_LOD_CLAMP_NONE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_ADDRESS_MODE_REPEAT;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_MIPMAP_MODE_LINEAR;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_MIPMAP_MODE_NEAREST;
import static org.lwjgl.vulkan.VK10.vkCreateSampler;
import static org.lwjgl.vulkan.VK10.vkDestroySampler;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.OnceMap;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.texture.Sampling;
import java.nio.LongBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSamplerCreateInfo;

/** A device's samplers, one for each way of sampling. Any thread may call. */
public final class Samplers {
    private final Device device;
    private final OnceMap<Key, Long> made = new OnceMap<>();

    private record Key(Sampling sampling, boolean filtered, boolean shadow) {}

    public Samplers(Device device) {
        this.device = device;
    }

    /** Returns a sampler for an image: unfiltered where its format can't be, and comparing depths for a shadow. */
    public long get(Sampling sampling, DeviceImage image, boolean shadow) {
        boolean filtered = device.traits().can(image.format(), VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT);
        return made.get(new Key(sampling, filtered, shadow), this::create);
    }

    private long create(Key key) {
        Sampling sampling = key.sampling();
        boolean smoothMips = key.filtered() && sampling.mips() == Sampling.Mips.LINEAR;
        // Software drivers pay many times over for anisotropy, and lavapipe's blurs what it should sharpen.
        boolean anisotropic = smoothMips
                && sampling.minify() == Sampling.Filter.LINEAR
                && sampling.magnify() == Sampling.Filter.LINEAR
                && device.traits().kind() != Gpu.Kind.SOFTWARE
                && device.traits().features().contains(GpuFeature.ANISOTROPY);
        try (MemoryStack stack = stackPush()) {
            var info = VkSamplerCreateInfo.calloc(stack)
                    .sType$Default()
                    .magFilter(filter(sampling.magnify(), key))
                    .minFilter(filter(sampling.minify(), key))
                    .mipmapMode(smoothMips ? VK_SAMPLER_MIPMAP_MODE_LINEAR : VK_SAMPLER_MIPMAP_MODE_NEAREST)
                    .addressModeU(wrap(sampling.wrapU()))
                    .addressModeV(wrap(sampling.wrapV()))
                    .addressModeW(wrap(sampling.wrapV()))
                    .anisotropyEnable(anisotropic)
                    .maxAnisotropy(Math.min(8, device.traits().limits().anisotropy()))
                    .compareEnable(key.shadow())
                    .compareOp(VK_COMPARE_OP_GREATER_OR_EQUAL)
                    // A quarter, not zero, so that the minifying filter still applies.
                    .maxLod(sampling.mips() == Sampling.Mips.NONE ? 0.25f : VK_LOD_CLAMP_NONE);
            LongBuffer result = stack.mallocLong(1);
            device.check(vkCreateSampler(device.vk(), info, null, result), "making a sampler");
            long handle = result.get(0);
            device.name(
                    VK_OBJECT_TYPE_SAMPLER,
                    handle,
                    (key.shadow() ? "shadow " : "") + sampling.minify() + " " + sampling.wrapU() + " sampler");
            device.lifetimes().own(() -> vkDestroySampler(device.vk(), handle, null));
            return handle;
        }
    }

    private static int filter(Sampling.Filter filter, Key key) {
        return filter == Sampling.Filter.LINEAR && key.filtered() ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
    }

    private static int wrap(Sampling.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> VK_SAMPLER_ADDRESS_MODE_REPEAT;
            case MIRROR -> VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT;
            case CLAMP -> VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
        };
    }
}
