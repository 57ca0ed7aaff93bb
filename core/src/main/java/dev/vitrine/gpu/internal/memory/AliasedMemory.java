package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT;
import static org.lwjgl.util.vma.Vma.vmaAllocateMemory;
import static org.lwjgl.util.vma.Vma.vmaBindBufferMemory;
import static org.lwjgl.util.vma.Vma.vmaBindImageMemory;
import static org.lwjgl.util.vma.Vma.vmaFreeMemory;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT;
import static org.lwjgl.vulkan.VK10.vkGetBufferMemoryRequirements;
import static org.lwjgl.vulkan.VK10.vkGetImageMemoryRequirements;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceMemoryProperties;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lifetimes;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/** Binds unbound buffers, or unbound images, whose lives don't overlap to the same memory. */
public final class AliasedMemory {
    private AliasedMemory() {}

    /** Adds the allocations to {@code owned}: one, unless the objects have no memory type in common. */
    public static void bind(Device device, List<DeviceObject> objects, List<Lifetimes.Owned> owned) {
        try (MemoryStack stack = stackPush()) {
            var needs = VkMemoryRequirements.calloc(stack);
            long size = 0;
            long alignment = 1;
            int types = -1;
            List<DeviceObject> together = new ArrayList<>();
            List<DeviceObject> apart = new ArrayList<>();
            for (DeviceObject object : objects) {
                if (object instanceof DeviceImage) {
                    vkGetImageMemoryRequirements(device.vk(), object.handle(), needs);
                } else {
                    vkGetBufferMemoryRequirements(device.vk(), object.handle(), needs);
                }
                if ((types & needs.memoryTypeBits()) == 0) {
                    apart.add(object);
                    continue;
                }
                together.add(object);
                types &= needs.memoryTypeBits();
                size = Math.max(size, needs.size());
                alignment = Math.max(alignment, needs.alignment());
            }
            types = device.quirks().transientMemoryTypes(types, lazyTypes(device, stack));
            // Only attachments that never leave a render pass can have lazy memory, which a tiled GPU never backs.
            var wish = VmaAllocationCreateInfo.calloc(stack)
                    .preferredFlags(VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT);
            if (together.get(0) instanceof DeviceImage image
                    && image.description().needsFreshMemory()) {
                wish.flags(VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT);
            }
            PointerBuffer made = stack.mallocPointer(1);
            device.check(
                    vmaAllocateMemory(device.allocator(), needs.set(size, alignment, types), wish, made, null),
                    "allocating " + size + " bytes for a render graph");
            long allocation = made.get(0);
            owned.add(device.lifetimes().own(() -> vmaFreeMemory(device.allocator(), allocation)));
            for (DeviceObject object : together) {
                device.check(
                        object instanceof DeviceImage
                                ? vmaBindImageMemory(device.allocator(), allocation, object.handle())
                                : vmaBindBufferMemory(device.allocator(), allocation, object.handle()),
                        "binding memory");
            }
            if (!apart.isEmpty()) {
                bind(device, apart, owned);
            }
        }
    }

    private static int lazyTypes(Device device, MemoryStack stack) {
        var memory = VkPhysicalDeviceMemoryProperties.calloc(stack);
        vkGetPhysicalDeviceMemoryProperties(device.vk().getPhysicalDevice(), memory);
        int lazy = 0;
        for (int i = 0; i < memory.memoryTypeCount(); i++) {
            lazy |= (memory.memoryTypes(i).propertyFlags() & VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT) == 0 ? 0 : 1 << i;
        }
        return lazy;
    }
}
