package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.vmaGetHeapBudgets;
import static org.lwjgl.util.vma.Vma.vmaGetMemoryProperties;
import static org.lwjgl.util.vma.Vma.vmaSetCurrentFrameIndex;
import static org.lwjgl.vulkan.VK10.VK_MAX_MEMORY_HEAPS;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_HEAP_DEVICE_LOCAL_BIT;

import dev.vitrine.gpu.internal.Device;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaBudget;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/**
 * The bytes that this process holds in a device's own heaps, and how many it can hold without harm. Where the driver
 * doesn't say ({@code VK_EXT_memory_budget}), they are what we have allocated, and four fifths of the heaps.
 */
public record MemoryBudget(long used, long budget) {
    public static MemoryBudget of(Device device) {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer address = stack.mallocPointer(1);
            vmaGetMemoryProperties(device.allocator(), address);
            var memory = VkPhysicalDeviceMemoryProperties.create(address.get(0));
            var heaps = VmaBudget.calloc(VK_MAX_MEMORY_HEAPS, stack);
            // This is what makes the allocator ask the driver again.
            vmaSetCurrentFrameIndex(device.allocator(), 0);
            vmaGetHeapBudgets(device.allocator(), heaps);
            long used = 0;
            long budget = 0;
            for (int i = 0; i < memory.memoryHeapCount(); i++) {
                if ((memory.memoryHeaps(i).flags() & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT) != 0) {
                    used += heaps.get(i).usage();
                    budget += heaps.get(i).budget();
                }
            }
            return new MemoryBudget(used, budget);
        }
    }
}
