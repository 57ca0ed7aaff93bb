package dev.vitrine.gpu.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATOR_CREATE_EXT_MEMORY_BUDGET_BIT;
import static org.lwjgl.util.vma.Vma.vmaCreateAllocator;
import static org.lwjgl.util.vma.Vma.vmaDestroyAllocator;
import static org.lwjgl.vulkan.KHRSwapchain.vkQueuePresentKHR;
import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DEVICE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_QUEUE;
import static org.lwjgl.vulkan.VK10.vkDestroyDevice;
import static org.lwjgl.vulkan.VK10.vkDeviceWaitIdle;
import static org.lwjgl.vulkan.VK10.vkGetDeviceQueue;
import static org.lwjgl.vulkan.VK10.vkQueueSubmit;
import static org.lwjgl.vulkan.VK10.vkQueueWaitIdle;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import dev.vitrine.gpu.internal.debug.Names;
import dev.vitrine.gpu.internal.debug.RenderDoc;
import dev.vitrine.gpu.internal.debug.Tools;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaVulkanFunctions;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPresentInfoKHR;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;

/**
 * A logical device with its queues and allocator, shared by all who draw on it. Its monitor guards the queues and the
 * shared caches, and is held from a graph's uploads to its submission, so that uploads run in the order recorded.
 */
public final class Device {
    private final VkDevice handle;
    private final DeviceTraits traits;
    private final QueueLayout layout;
    private final Map<Lane, VkQueue> queues = new EnumMap<>(Lane.class);
    private final Map<Class<?>, Object> caches = new HashMap<>();
    private final Lifetimes lifetimes = new Lifetimes();
    private final Instance instance;
    private final Names names;
    private final long allocator;
    private volatile boolean lost;
    private int users = 1;

    Device(Instance instance, VkDevice handle, DeviceTraits traits, QueueLayout layout) {
        this.handle = handle;
        this.traits = traits;
        this.layout = layout;
        this.instance = instance;
        names = new Names(handle);
        name(VK_OBJECT_TYPE_DEVICE, handle.address(), traits.name());
        try (MemoryStack stack = stackPush()) {
            PointerBuffer made = stack.mallocPointer(1);
            for (Lane lane : Lane.values()) {
                vkGetDeviceQueue(handle, layout.family(lane), layout.of(lane).index(), made);
                queues.put(lane, new VkQueue(made.get(0), handle));
                if (lane == Lane.GRAPHICS || !layout.of(lane).equals(layout.graphics())) {
                    name(VK_OBJECT_TYPE_QUEUE, made.get(0), lane.name().toLowerCase(Locale.ROOT) + " queue");
                }
            }
            var info = VmaAllocatorCreateInfo.calloc(stack)
                    .flags(
                            handle.getCapabilities().VK_EXT_memory_budget
                                    ? VMA_ALLOCATOR_CREATE_EXT_MEMORY_BUDGET_BIT
                                    : 0)
                    .instance(instance.handle())
                    .physicalDevice(handle.getPhysicalDevice())
                    .device(handle)
                    .vulkanApiVersion(VK_API_VERSION_1_1)
                    .preferredLargeHeapBlockSize(64L << 20)
                    .pVulkanFunctions(VmaVulkanFunctions.calloc(stack).set(instance.handle(), handle));
            Results.check(vmaCreateAllocator(info, made), "starting the allocator");
            allocator = made.get(0);
        }
    }

    public VkDevice vk() {
        return handle;
    }

    public long allocator() {
        return allocator;
    }

    public DeviceTraits traits() {
        return traits;
    }

    public QueueLayout queues() {
        return layout;
    }

    public Lifetimes lifetimes() {
        return lifetimes;
    }

    /** Returns the device's one instance of a cache, made on first use. */
    public synchronized <T> T cache(Class<T> type, Function<Device, T> factory) {
        Object found = caches.get(type);
        if (found == null) {
            found = factory.apply(this);
            caches.put(type, found);
        }
        return type.cast(found);
    }

    public synchronized void submit(Lane lane, VkSubmitInfo info, long fence) {
        check(vkQueueSubmit(requireNonNull(queues.get(lane)), info, fence), "submitting a frame");
    }

    /** Returns Vulkan's result. */
    public synchronized int present(VkPresentInfoKHR info) {
        return vkQueuePresentKHR(requireNonNull(queues.get(Lane.GRAPHICS)), info);
    }

    /** Waits for the queue that presents, between frames, when a swapchain is to go. */
    public synchronized void restGraphics() {
        lost |= vkQueueWaitIdle(requireNonNull(queues.get(Lane.GRAPHICS))) == VK_ERROR_DEVICE_LOST;
    }

    /** Like {@link Results#check}, and remembers a loss. */
    public void check(int result, String doing) {
        if (result == VK_ERROR_DEVICE_LOST) {
            lost = true;
        }
        Results.check(result, doing);
    }

    /** Gives an object the name that validation messages and captures show. */
    public void name(int type, long object, String name) {
        names.give(type, object, name);
    }

    public Names names() {
        return names;
    }

    public Tools tools() {
        return instance.tools();
    }

    /** Returns RenderDoc, if it is attached. */
    public @Nullable RenderDoc renderDoc() {
        return instance.renderDoc();
    }

    /** Treats the device as lost, so that its users move to a new one. */
    void abandon() {
        lost = true;
    }

    public boolean isLost() {
        return lost;
    }

    /** Waits until nothing is running. Never for use within a frame: only after a failure, and at exit. */
    public synchronized void rest() {
        lost |= vkDeviceWaitIdle(handle) == VK_ERROR_DEVICE_LOST;
    }

    synchronized boolean tryJoin() {
        if (!lost) {
            users++;
        }
        return !lost;
    }

    /** Gives the device back. A sound one keeps running for the next user; a lost one goes with its last. */
    public synchronized void leave() {
        if (--users == 0 && lost) {
            rest();
            lifetimes.destroyAll();
            vmaDestroyAllocator(allocator);
            vkDestroyDevice(handle, null);
        }
    }
}
