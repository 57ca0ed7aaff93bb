package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.vmaGetHeapBudgets;
import static org.lwjgl.util.vma.Vma.vmaGetMemoryProperties;
import static org.lwjgl.util.vma.Vma.vmaSetCurrentFrameIndex;
import static org.lwjgl.vulkan.VK10.VK_MAX_MEMORY_HEAPS;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_HEAP_DEVICE_LOCAL_BIT;

import dev.vitrine.gpu.internal.Device;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaBudget;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/**
 * The bytes that this process holds in a device's own heaps, and how many it can hold without harm. Where the driver
 * doesn't say ({@code VK_EXT_memory_budget}), they are what we have allocated, and four fifths of the heaps. One thread
 * at a time may use it.
 */
public final class MemoryBudget {
    private final Device device;
    private final VmaBudget.Buffer all = VmaBudget.create(VK_MAX_MEMORY_HEAPS);
    private final List<VmaBudget> own = new ArrayList<>();
    private long used;
    private long budget;

    public MemoryBudget(Device device) {
        this.device = device;
        try (MemoryStack stack = stackPush()) {
            PointerBuffer address = stack.mallocPointer(1);
            vmaGetMemoryProperties(device.allocator(), address);
            var memory = VkPhysicalDeviceMemoryProperties.create(address.get(0));
            for (int i = 0; i < memory.memoryHeapCount(); i++) {
                if ((memory.memoryHeaps(i).flags() & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT) != 0) {
                    own.add(all.get(i));
                }
            }
        }
    }

    public void refresh() {
        // This is what makes the allocator ask the driver again.
        vmaSetCurrentFrameIndex(device.allocator(), 0);
        vmaGetHeapBudgets(device.allocator(), all);
        used = 0;
        budget = 0;
        for (int i = 0; i < own.size(); i++) {
            used += own.get(i).usage();
            budget += own.get(i).budget();
        }
    }

    public long used() {
        return used;
    }

    public long budget() {
        return budget;
    }
}
