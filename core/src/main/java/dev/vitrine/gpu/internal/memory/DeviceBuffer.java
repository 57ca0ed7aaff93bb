package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_HOST_ACCESS_SEQUENTIAL_WRITE_BIT;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_MAPPED_BIT;
import static org.lwjgl.util.vma.Vma.VMA_MEMORY_USAGE_AUTO;
import static org.lwjgl.util.vma.Vma.vmaCreateBuffer;
import static org.lwjgl.util.vma.Vma.vmaDestroyBuffer;
import static org.lwjgl.util.vma.Vma.vmaFlushAllocation;
import static org.lwjgl.util.vma.Vma.vmaInvalidateAllocation;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_SHARING_MODE_CONCURRENT;
import static org.lwjgl.vulkan.VK10.VK_WHOLE_SIZE;
import static org.lwjgl.vulkan.VK10.vkCreateBuffer;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lifetimes;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocationInfo;
import org.lwjgl.vulkan.VkBufferCreateInfo;

/** A Vulkan buffer. */
public final class DeviceBuffer implements DeviceObject {
    /** Usage flags cost a buffer nothing, so one whose uses are not known has them all. */
    static final int ANY_USE = VK_BUFFER_USAGE_TRANSFER_SRC_BIT
            | VK_BUFFER_USAGE_TRANSFER_DST_BIT
            | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
            | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT
            | VK_BUFFER_USAGE_INDEX_BUFFER_BIT
            | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
            | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;

    private final Device device;
    private final long handle;
    private final long size;
    private final long allocation;
    private final long address;
    private final Lifetimes.Owned owned;

    /** Where a buffer's memory lies. */
    public enum Memory {
        /** On the device, for one queue family at a time. */
        LOCAL,
        /** On the device, for all queue families at once. */
        SHARED,
        /** Mapped, for the host to write. */
        UPLOAD,
        /** Mapped and cached, for the host to read. */
        READBACK,
        /** Nowhere yet: {@link AliasedMemory} binds it. */
        UNBOUND;

        /** Fills in how queue families share a new buffer or image. Their structures have the fields, but no common type. */
        void share(Device device, MemoryStack stack, IntConsumer mode, IntConsumer count, Consumer<IntBuffer> indices) {
            int[] families = device.queues().families();
            if (this == SHARED && families.length > 1) {
                mode.accept(VK_SHARING_MODE_CONCURRENT);
                count.accept(families.length);
                indices.accept(stack.ints(families));
            }
        }
    }

    public DeviceBuffer(Device device, String name, long size, int usage, Memory memory) {
        this.device = device;
        this.size = size;
        try (MemoryStack stack = stackPush()) {
            var info =
                    VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage);
            memory.share(device, stack, info::sharingMode, info::queueFamilyIndexCount, info::pQueueFamilyIndices);
            LongBuffer made = stack.mallocLong(1);
            PointerBuffer allocated = stack.callocPointer(1);
            var result = VmaAllocationInfo.calloc(stack);
            var wish = VmaAllocationCreateInfo.calloc(stack)
                    .usage(VMA_MEMORY_USAGE_AUTO)
                    .flags(hostAccess(memory));
            device.check(
                    memory == Memory.UNBOUND
                            ? vkCreateBuffer(device.vk(), info, null, made)
                            : vmaCreateBuffer(device.allocator(), info, wish, made, allocated, result),
                    "making buffer '" + name + "' of " + size + " bytes");
            handle = made.get(0);
            allocation = allocated.get(0);
            address = result.pMappedData();
        }
        owned = device.lifetimes().own(() -> vmaDestroyBuffer(device.allocator(), handle, allocation));
        device.name(VK_OBJECT_TYPE_BUFFER, handle, name);
    }

    private static int hostAccess(Memory memory) {
        return switch (memory) {
            case UPLOAD -> VMA_ALLOCATION_CREATE_MAPPED_BIT | VMA_ALLOCATION_CREATE_HOST_ACCESS_SEQUENTIAL_WRITE_BIT;
            case READBACK -> VMA_ALLOCATION_CREATE_MAPPED_BIT | VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT;
            case LOCAL, SHARED, UNBOUND -> 0;
        };
    }

    @Override
    public long handle() {
        return handle;
    }

    @Override
    public Lifetimes.Owned owned() {
        return owned;
    }

    public long size() {
        return size;
    }

    /** Returns a new view of a mapped buffer, good until it is retired. */
    public ByteBuffer mapped() {
        return memByteBuffer(address, Math.toIntExact(size));
    }

    /** Makes what the host wrote visible to the device, on memory that is not coherent. */
    void flush() {
        vmaFlushAllocation(device.allocator(), allocation, 0, VK_WHOLE_SIZE);
    }

    /** Makes what the device wrote visible to the host, on memory that is not coherent. */
    public void invalidate() {
        vmaInvalidateAllocation(device.allocator(), allocation, 0, VK_WHOLE_SIZE);
    }
}
