package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_HOST_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_MEMORY_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_MEMORY_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FILTER_LINEAR;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_HOST_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_FAMILY_IGNORED;
import static org.lwjgl.vulkan.VK10.vkCmdBlitImage;
import static org.lwjgl.vulkan.VK10.vkCmdClearColorImage;
import static org.lwjgl.vulkan.VK10.vkCmdClearDepthStencilImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBufferToImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImageToBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdPipelineBarrier;

import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.Formats;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkOffset3D;

/** Records transfer commands, and the simple barriers that go with them outside a graph. */
public final class Transfers {
    private static final int ANY_ACCESS = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT;

    private static final VkMemoryBarrier.Buffer BEFORE_ANY = writesBefore(ANY_ACCESS);
    private static final VkMemoryBarrier.Buffer BEFORE_HOST = writesBefore(VK_ACCESS_HOST_READ_BIT);

    private Transfers() {}

    /** Orders everything before with everything after. */
    public static void fullBarrier(VkCommandBuffer commands) {
        barrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, BEFORE_ANY);
    }

    /** Lets the host read what was written, once a fence says so. */
    public static void hostBarrier(VkCommandBuffer commands) {
        barrier(commands, VK_PIPELINE_STAGE_HOST_BIT, BEFORE_HOST);
    }

    private static void barrier(VkCommandBuffer commands, int stages, VkMemoryBarrier.Buffer barrier) {
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, stages, 0, barrier, null, null);
    }

    private static VkMemoryBarrier.Buffer writesBefore(int access) {
        return VkMemoryBarrier.create(1)
                .sType$Default()
                .srcAccessMask(VK_ACCESS_MEMORY_WRITE_BIT)
                .dstAccessMask(access);
    }

    /** Changes a layout, after everything before and before everything after. */
    public static void transition(VkCommandBuffer commands, DeviceImage image, ImageRange range, int from, int to) {
        transition(commands, image.handle(), image.aspects(), range, from, to);
    }

    public static void transition(
            VkCommandBuffer commands, long image, int aspects, ImageRange range, int from, int to) {
        try (MemoryStack stack = stackPush()) {
            var barrier = VkImageMemoryBarrier.calloc(1, stack)
                    .sType$Default()
                    .srcAccessMask(VK_ACCESS_MEMORY_WRITE_BIT)
                    .dstAccessMask(ANY_ACCESS)
                    .oldLayout(from)
                    .newLayout(to)
                    .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
                    .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
                    .image(image);
            barrier.subresourceRange().set(aspects, range.mip(), range.mips(), range.layer(), range.layers());
            int all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
            vkCmdPipelineBarrier(commands, all, all, 0, null, null, barrier);
        }
    }

    public static void copy(VkCommandBuffer commands, long from, long fromOffset, long to, long toOffset, long size) {
        try (MemoryStack stack = stackPush()) {
            // By address, since a frame may make many copies, and a wrapper for each would be garbage.
            long region = stack.nmalloc(VkBufferCopy.ALIGNOF, VkBufferCopy.SIZEOF);
            VkBufferCopy.nsrcOffset(region, fromOffset);
            VkBufferCopy.ndstOffset(region, toOffset);
            VkBufferCopy.nsize(region, size);
            VK10.nvkCmdCopyBuffer(commands, from, to, 1, region);
        }
    }

    /** Copies each mip level of a range. */
    public static void copy(
            VkCommandBuffer commands, DeviceImage from, ImageRange fromRange, DeviceImage to, ImageRange toRange) {
        try (MemoryStack stack = stackPush()) {
            var regions = VkImageCopy.calloc(fromRange.mips(), stack);
            ImageDescription size = from.description();
            for (int i = 0; i < fromRange.mips(); i++) {
                int mip = fromRange.mip() + i;
                from.describe(fromRange.level(mip), regions.get(i).srcSubresource());
                to.describe(toRange.level(toRange.mip() + i), regions.get(i).dstSubresource());
                regions.get(i).extent().set(size.width(mip), size.height(mip), size.depth(mip));
            }
            vkCmdCopyImage(
                    commands,
                    from.handle(),
                    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
                    to.handle(),
                    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                    regions);
        }
    }

    /** Copies the first mip level of a range into a buffer, with no padding. */
    public static void download(VkCommandBuffer commands, DeviceImage from, ImageRange range, DeviceBuffer to) {
        try (MemoryStack stack = stackPush()) {
            vkCmdCopyImageToBuffer(
                    commands,
                    from.handle(),
                    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
                    to.handle(),
                    level(from, range, stack));
        }
    }

    /** Fills the first mip level of a range from a buffer that has no padding. */
    public static void upload(
            VkCommandBuffer commands, DeviceBuffer from, long offset, DeviceImage to, ImageRange range) {
        try (MemoryStack stack = stackPush()) {
            vkCmdCopyBufferToImage(
                    commands,
                    from.handle(),
                    to.handle(),
                    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                    level(to, range, stack).bufferOffset(offset));
        }
    }

    private static VkBufferImageCopy.Buffer level(DeviceImage image, ImageRange range, MemoryStack stack) {
        var region = VkBufferImageCopy.calloc(1, stack);
        image.describe(range, region.imageSubresource());
        ImageDescription size = image.description();
        region.imageExtent().set(size.width(range.mip()), size.height(range.mip()), size.depth(range.mip()));
        return region;
    }

    /** Scales the first mip level of one range into that of another, smoothly where the format allows. */
    public static void blit(
            VkCommandBuffer commands,
            DeviceTraits device,
            DeviceImage from,
            ImageRange fromRange,
            DeviceImage to,
            ImageRange toRange) {
        try (MemoryStack stack = stackPush()) {
            var region = VkImageBlit.calloc(1, stack);
            from.describe(fromRange, region.srcSubresource());
            to.describe(toRange, region.dstSubresource());
            farCorner(from.description(), fromRange.mip(), region.srcOffsets(1));
            farCorner(to.description(), toRange.mip(), region.dstOffsets(1));
            boolean smooth = !from.description().format().isDepth()
                    && device.can(from.format(), VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT);
            vkCmdBlitImage(
                    commands,
                    from.handle(),
                    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
                    to.handle(),
                    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                    region,
                    smooth ? VK_FILTER_LINEAR : VK_FILTER_NEAREST);
        }
    }

    private static void farCorner(ImageDescription size, int mip, VkOffset3D dest) {
        dest.set(size.width(mip), size.height(mip), size.depth(mip));
    }

    /** Sets every bit of a range to zero. */
    public static void zero(VkCommandBuffer commands, DeviceImage image, ImageRange range) {
        try (MemoryStack stack = stackPush()) {
            var part = image.describe(range, VkImageSubresourceRange.calloc(stack));
            int layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
            if (image.description().format().isDepth()) {
                vkCmdClearDepthStencilImage(
                        commands, image.handle(), layout, VkClearDepthStencilValue.calloc(stack), part);
            } else {
                vkCmdClearColorImage(commands, image.handle(), layout, VkClearColorValue.calloc(stack), part);
            }
        }
    }

    /** Gives a new image zeros, and leaves it in the layout in which it rests. */
    public static void initialise(VkCommandBuffer commands, DeviceImage image) {
        ImageRange whole = image.description().whole();
        int writing = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
        transition(commands, image, whole, VK_IMAGE_LAYOUT_UNDEFINED, writing);
        zero(commands, image, whole);
        transition(
                commands,
                image,
                whole,
                writing,
                Formats.readLayout(image.description().format()));
    }
}
