package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT;
import static org.lwjgl.util.vma.Vma.VMA_MEMORY_USAGE_AUTO;
import static org.lwjgl.util.vma.Vma.vmaCreateImage;
import static org.lwjgl.util.vma.Vma.vmaDestroyImage;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_3D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D_ARRAY;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_3D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_CUBE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE_VIEW;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkCreateImage;
import static org.lwjgl.vulkan.VK10.vkCreateImageView;
import static org.lwjgl.vulkan.VK10.vkDestroyImageView;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceImageFormatProperties;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Formats;
import dev.vitrine.gpu.internal.Lifetimes;
import dev.vitrine.gpu.internal.memory.DeviceBuffer.Memory;
import java.nio.LongBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatProperties;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkImageViewCreateInfo;

/** A Vulkan image, and the views that have been asked of it. */
public final class DeviceImage implements DeviceObject {
    private final Device device;
    private final ImageDescription description;
    private final String name;
    private final int format;
    private final long handle;
    private final Map<ViewKey, Long> views = new ConcurrentHashMap<>();
    private final Lifetimes.Owned owned;

    private record ViewKey(int type, ImageRange range, int aspects) {}

    public DeviceImage(Device device, String name, ImageDescription description, int usage, Memory memory) {
        this(device, name, description, Formats.of(description.format(), device.traits()), usage, memory);
    }

    DeviceImage(Device device, String name, ImageDescription description, int format, int usage, Memory memory) {
        this.device = device;
        this.description = description;
        this.format = format;
        this.name = name;
        long allocation;
        try (MemoryStack stack = stackPush()) {
            var info = VkImageCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(description.shape() == ImageShape.CUBE ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
                    .imageType(description.shape() == ImageShape.VOLUME ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D)
                    .format(format)
                    .mipLevels(description.mips())
                    .arrayLayers(description.layers())
                    .samples(description.samples())
                    .usage(usage);
            info.extent().set(description.width(), description.height(), description.depth());
            requireSupport(info, stack);
            memory.share(device, stack, info::sharingMode, info::queueFamilyIndexCount, info::pQueueFamilyIndices);
            LongBuffer made = stack.mallocLong(1);
            PointerBuffer allocated = stack.callocPointer(1);
            var wish = VmaAllocationCreateInfo.calloc(stack)
                    .usage(VMA_MEMORY_USAGE_AUTO)
                    .flags(description.needsFreshMemory() ? VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT : 0);
            device.check(
                    memory == Memory.UNBOUND
                            ? vkCreateImage(device.vk(), info, null, made)
                            : vmaCreateImage(device.allocator(), info, wish, made, allocated, null),
                    "making image '" + name + "' of " + description.width() + "x" + description.height());
            handle = made.get(0);
            allocation = allocated.get(0);
        }
        owned = device.lifetimes().own(() -> {
            views.values().forEach(view -> vkDestroyImageView(device.vk(), view, null));
            vmaDestroyImage(device.allocator(), handle, allocation);
        });
        device.name(VK_OBJECT_TYPE_IMAGE, handle, name);
    }

    private void requireSupport(VkImageCreateInfo info, MemoryStack stack) {
        var most = VkImageFormatProperties.calloc(stack);
        int result = vkGetPhysicalDeviceImageFormatProperties(
                device.vk().getPhysicalDevice(),
                format,
                info.imageType(),
                info.tiling(),
                info.usage(),
                info.flags(),
                most);
        if (result != VK_SUCCESS
                || description.width() > most.maxExtent().width()
                || description.height() > most.maxExtent().height()
                || description.depth() > most.maxExtent().depth()
                || description.layers() > most.maxArrayLayers()
                || (description.samples() & most.sampleCounts()) == 0) {
            throw new GpuException(
                    GpuException.Reason.UNSUPPORTED,
                    device.traits().name() + " cannot make image '" + name + "' (" + description.format() + ", "
                            + description.width() + "x" + description.height() + ", " + description.samples()
                            + " samples) for its uses; make it smaller, or choose another format.");
        }
    }

    @Override
    public long handle() {
        return handle;
    }

    @Override
    public Lifetimes.Owned owned() {
        return owned;
    }

    public ImageDescription description() {
        return description;
    }

    public int format() {
        return format;
    }

    public int aspects() {
        return Formats.aspects(description.format());
    }

    /** Returns a view to render to. */
    public long attachmentView(ImageRange range) {
        return view(new ViewKey(
                range.layers() > 1 ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D, range, aspects()));
    }

    /** Returns a view for a shader, which sees the depth of a depth and stencil image. */
    public long shaderView(ImageShape shape, ImageRange range) {
        int type =
                switch (shape) {
                    case FLAT -> VK_IMAGE_VIEW_TYPE_2D;
                    case ARRAY -> VK_IMAGE_VIEW_TYPE_2D_ARRAY;
                    case CUBE -> VK_IMAGE_VIEW_TYPE_CUBE;
                    case VOLUME -> VK_IMAGE_VIEW_TYPE_3D;
                };
        return view(new ViewKey(type, range, aspects() & ~VK_IMAGE_ASPECT_STENCIL_BIT));
    }

    private long view(ViewKey wanted) {
        return views.computeIfAbsent(wanted, key -> {
            try (MemoryStack stack = stackPush()) {
                var info = VkImageViewCreateInfo.calloc(stack)
                        .sType$Default()
                        .image(handle)
                        .viewType(key.type())
                        .format(format);
                describe(key.range(), info.subresourceRange()).aspectMask(key.aspects());
                if (format == VK10.VK_FORMAT_BC4_UNORM_BLOCK) {
                    info.components().g(VK10.VK_COMPONENT_SWIZZLE_R).b(VK10.VK_COMPONENT_SWIZZLE_R);
                }
                LongBuffer made = stack.mallocLong(1);
                device.check(vkCreateImageView(device.vk(), info, null, made), "making an image view");
                device.name(VK_OBJECT_TYPE_IMAGE_VIEW, made.get(0), name);
                return made.get(0);
            }
        });
    }

    public VkImageSubresourceRange describe(ImageRange range, VkImageSubresourceRange dest) {
        return dest.set(aspects(), range.mip(), range.mips(), range.layer(), range.layers());
    }

    /** Describes the first mip level of a range. */
    public VkImageSubresourceLayers describe(ImageRange range, VkImageSubresourceLayers dest) {
        return dest.set(aspects(), range.mip(), range.layer(), range.layers());
    }
}
