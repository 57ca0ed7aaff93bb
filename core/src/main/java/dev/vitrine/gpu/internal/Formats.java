package dev.vitrine.gpu.internal;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_A2B10G10R10_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B10G11R11_UFLOAT_PACK32;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D16_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D24_UNORM_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32A32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32A32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_SRGB;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_X8_D24_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;

import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.texture.BlockCompression;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.util.List;
import org.lwjgl.vulkan.VK10;

/** Which Vulkan format stands for a pixel format on a device. */
public final class Formats {
    private Formats() {}

    /** Returns the best Vulkan format that the device has; depth formats differ from one to the next. */
    public static int of(TexelFormat format, DeviceTraits device) {
        List<Integer> candidates = candidates(format);
        return candidates.stream()
                .filter(candidate -> device.can(candidate, VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT))
                .findFirst()
                .orElse(candidates.get(0));
    }

    /** Returns the format in which a device takes a picture's blocks, or {@code VK_FORMAT_UNDEFINED} if it takes none. */
    public static int ofBlocks(TextureData picture, DeviceTraits device) {
        BlockCompression compression = picture.compression();
        if (compression == null || !device.features().contains(GpuFeature.BLOCK_COMPRESSION)) {
            return VK10.VK_FORMAT_UNDEFINED;
        }
        boolean srgb = picture.format() == TexelFormat.RGBA8_SRGB;
        return switch (compression) {
            case BC1 -> srgb ? VK10.VK_FORMAT_BC1_RGBA_SRGB_BLOCK : VK10.VK_FORMAT_BC1_RGBA_UNORM_BLOCK;
            case BC2 -> srgb ? VK10.VK_FORMAT_BC2_SRGB_BLOCK : VK10.VK_FORMAT_BC2_UNORM_BLOCK;
            case BC3 -> srgb ? VK10.VK_FORMAT_BC3_SRGB_BLOCK : VK10.VK_FORMAT_BC3_UNORM_BLOCK;
            case BC4 -> srgb ? VK10.VK_FORMAT_UNDEFINED : VK10.VK_FORMAT_BC4_UNORM_BLOCK;
            case BC5 -> srgb ? VK10.VK_FORMAT_UNDEFINED : VK10.VK_FORMAT_BC5_UNORM_BLOCK;
            case BC6H -> VK10.VK_FORMAT_BC6H_UFLOAT_BLOCK;
            case BC7 -> srgb ? VK10.VK_FORMAT_BC7_SRGB_BLOCK : VK10.VK_FORMAT_BC7_UNORM_BLOCK;
        };
    }

    public static int aspects(TexelFormat format) {
        return switch (format) {
            case DEPTH -> VK_IMAGE_ASPECT_DEPTH_BIT;
            case DEPTH_STENCIL -> VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;
            default -> VK_IMAGE_ASPECT_COLOR_BIT;
        };
    }

    /** Returns the layout in which shaders read an image, and in which it rests between graphs. */
    public static int readLayout(TexelFormat format) {
        return format.isDepth()
                ? VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
                : VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
    }

    static List<Integer> candidates(TexelFormat format) {
        return switch (format) {
            case R8 -> List.of(VK_FORMAT_R8_UNORM);
            case RG8 -> List.of(VK_FORMAT_R8G8_UNORM);
            case RGBA8 -> List.of(VK_FORMAT_R8G8B8A8_UNORM);
            case RGBA8_SRGB -> List.of(VK_FORMAT_R8G8B8A8_SRGB);
            case BGRA8 -> List.of(VK_FORMAT_B8G8R8A8_UNORM);
            case RGB10_A2 -> List.of(VK_FORMAT_A2B10G10R10_UNORM_PACK32);
            case R16_FLOAT -> List.of(VK_FORMAT_R16_SFLOAT);
            case RG16_FLOAT -> List.of(VK_FORMAT_R16G16_SFLOAT);
            case RGBA16_FLOAT -> List.of(VK_FORMAT_R16G16B16A16_SFLOAT);
            case R32_FLOAT -> List.of(VK_FORMAT_R32_SFLOAT);
            case RG32_FLOAT -> List.of(VK_FORMAT_R32G32_SFLOAT);
            case RGBA32_FLOAT -> List.of(VK_FORMAT_R32G32B32A32_SFLOAT);
            case RG11_B10_FLOAT -> List.of(VK_FORMAT_B10G11R11_UFLOAT_PACK32);
            case R32_UINT -> List.of(VK_FORMAT_R32_UINT);
            case RG32_UINT -> List.of(VK_FORMAT_R32G32_UINT);
            case RGBA32_UINT -> List.of(VK_FORMAT_R32G32B32A32_UINT);
            case DEPTH -> List.of(VK_FORMAT_D32_SFLOAT, VK_FORMAT_X8_D24_UNORM_PACK32, VK_FORMAT_D16_UNORM);
            case DEPTH_STENCIL -> List.of(VK_FORMAT_D32_SFLOAT_S8_UINT, VK_FORMAT_D24_UNORM_S8_UINT);
        };
    }
}
