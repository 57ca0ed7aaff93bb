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

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.debug.DebugLayers;
import dev.vitrine.gpu.internal.debug.DebugNames;
import dev.vitrine.gpu.internal.debug.RenderDoc;
import java.util.EnumMap;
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

/** A logical device with its queues and allocator, shared by all who draw on it. Any thread may call. */
public final class Device {
    private final VkDevice handle;
    private final DeviceTraits traits;
    private final DriverQuirks quirks;
    private final QueueLayout layout;

    /** Vulkan allows one thread at a time on a queue. Whoever holds this also keeps others' submissions from between its own. */
    public final Object queueLock = new Object();

    @GuardedBy("queueLock")
    private final Map<QueueType, VkQueue> queues = new EnumMap<>(QueueType.class);

    private final OnceMap<Class<?>, Object> caches = new OnceMap<>();
    private final Lifetimes lifetimes = new Lifetimes();
    private final Instance instance;
    private final DebugNames names;
    private final long allocator;
    private volatile boolean lost;

    @GuardedBy("this")
    private int users = 1;

    Device(Instance instance, VkDevice handle, DeviceTraits traits, DriverQuirks quirks, QueueLayout layout) {
        this.quirks = quirks;
        this.handle = handle;
        this.traits = traits;
        this.layout = layout;
        this.instance = instance;
        names = new DebugNames(handle);
        name(VK_OBJECT_TYPE_DEVICE, handle.address(), traits.name());
        try (MemoryStack stack = stackPush()) {
            PointerBuffer made = stack.mallocPointer(1);
            for (QueueType queueType : QueueType.values()) {
                vkGetDeviceQueue(
                        handle, layout.family(queueType), layout.of(queueType).index(), made);
                queues.put(queueType, new VkQueue(made.get(0), handle));
                if (queueType == QueueType.GRAPHICS || !layout.of(queueType).equals(layout.graphics())) {
                    name(VK_OBJECT_TYPE_QUEUE, made.get(0), queueType.name().toLowerCase(Locale.ROOT) + " queue");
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

    public DriverQuirks quirks() {
        return quirks;
    }

    public QueueLayout queues() {
        return layout;
    }

    public Lifetimes lifetimes() {
        return lifetimes;
    }

    /** Returns the device's one instance of a cache, made on first use. */
    public <T> T cache(Class<T> type, Function<Device, T> factory) {
        return type.cast(caches.get(type, this, factory));
    }

    public void submit(QueueType queueType, VkSubmitInfo info, long fence) {
        synchronized (queueLock) {
            // On an abandoned device the commands would run, but on uploads that never did.
            int result =
                    lost ? VK_ERROR_DEVICE_LOST : vkQueueSubmit(requireNonNull(queues.get(queueType)), info, fence);
            check(result, "submitting a frame");
        }
    }

    /** Returns Vulkan's result. */
    public int present(VkPresentInfoKHR info) {
        synchronized (queueLock) {
            return vkQueuePresentKHR(requireNonNull(queues.get(QueueType.GRAPHICS)), info);
        }
    }

    /** Waits for the queue that presents, between frames, when a swapchain is to go. */
    public void waitForGraphicsQueue() {
        synchronized (queueLock) {
            noteLoss(vkQueueWaitIdle(requireNonNull(queues.get(QueueType.GRAPHICS))));
        }
    }

    /** Like {@link Results#check}, and remembers a loss. */
    public void check(int result, String doing) {
        noteLoss(result);
        Results.check(result, doing);
    }

    private void noteLoss(int result) {
        if (result == VK_ERROR_DEVICE_LOST) {
            lost = true;
        }
    }

    /** Gives an object the name that validation messages and captures show. */
    public void name(int type, long object, String name) {
        names.give(type, object, name);
    }

    public DebugNames names() {
        return names;
    }

    public DebugLayers tools() {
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
    public void waitIdle() {
        synchronized (queueLock) {
            noteLoss(vkDeviceWaitIdle(handle));
        }
    }

    synchronized boolean tryJoin() {
        if (!lost) {
            users++;
        }
        return !lost;
    }

    /** Gives the device back. A sound one keeps running for the next user; a lost one goes with its last. */
    public void leave() {
        synchronized (this) {
            if (--users > 0 || !lost) {
                return;
            }
        }
        waitIdle();
        lifetimes.destroyAll();
        vmaDestroyAllocator(allocator);
        vkDestroyDevice(handle, null);
    }
}
