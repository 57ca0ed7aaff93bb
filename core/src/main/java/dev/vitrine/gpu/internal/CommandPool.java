package dev.vitrine.gpu.internal;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_LEVEL_PRIMARY;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_LEVEL_SECONDARY;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_COMMAND_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_COMMAND_POOL;
import static org.lwjgl.vulkan.VK10.vkAllocateCommandBuffers;
import static org.lwjgl.vulkan.VK10.vkBeginCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkCreateCommandPool;
import static org.lwjgl.vulkan.VK10.vkDestroyCommandPool;
import static org.lwjgl.vulkan.VK10.vkResetCommandPool;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandBufferInheritanceInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;

/** Command buffers for one queue, which are all reset together. One thread at a time may use it. */
public final class CommandPool {
    private final Device device;
    private final long handle;
    private final int level;
    private final String name;
    private final List<VkCommandBuffer> buffers = new ArrayList<>();
    private final VkCommandBufferBeginInfo once =
            VkCommandBufferBeginInfo.create().sType$Default().flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT);
    private final VkCommandBufferInheritanceInfo inherited =
            VkCommandBufferInheritanceInfo.create().sType$Default();
    private final VkCommandBufferBeginInfo within =
            VkCommandBufferBeginInfo.create().sType$Default().pInheritanceInfo(inherited);
    private final Lifetimes.Owned owned;
    private final Object labelLock;
    private int used;

    public CommandPool(Device device, QueueType queueType, boolean secondary, String name) {
        this.name = name;
        this.device = device;
        level = secondary ? VK_COMMAND_BUFFER_LEVEL_SECONDARY : VK_COMMAND_BUFFER_LEVEL_PRIMARY;
        try (MemoryStack stack = stackPush()) {
            var info = VkCommandPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .queueFamilyIndex(device.queues().family(queueType));
            LongBuffer made = stack.mallocLong(1);
            device.check(vkCreateCommandPool(device.vk(), info, null, made), "making a command pool");
            handle = made.get(0);
        }
        device.name(VK_OBJECT_TYPE_COMMAND_POOL, handle, name);
        labelLock = device.names().labelLock(buffers);
        owned = device.lifetimes().own(this::destroy);
    }

    private void destroy() {
        synchronized (labelLock) {
            vkDestroyCommandPool(device.vk(), handle, null);
        }
    }

    /** Begins a primary command buffer, to be submitted once. */
    public VkCommandBuffer begin() {
        return begin(once);
    }

    /** Begins a secondary command buffer, within a subpass unless {@code renderPass} is null. */
    public VkCommandBuffer beginSecondary(long renderPass, int subpass) {
        inherited.renderPass(renderPass).subpass(subpass);
        return begin(within.flags(renderPass == VK_NULL_HANDLE ? 0 : VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT));
    }

    private VkCommandBuffer begin(VkCommandBufferBeginInfo info) {
        if (used == buffers.size()) {
            try (MemoryStack stack = stackPush()) {
                var wish = VkCommandBufferAllocateInfo.calloc(stack)
                        .sType$Default()
                        .commandPool(handle)
                        .level(level)
                        .commandBufferCount(1);
                PointerBuffer made = stack.mallocPointer(1);
                synchronized (labelLock) {
                    device.check(vkAllocateCommandBuffers(device.vk(), wish, made), "making a command buffer");
                }
                device.name(VK_OBJECT_TYPE_COMMAND_BUFFER, made.get(0), name);
                buffers.add(new VkCommandBuffer(made.get(0), device.vk()));
            }
        }
        VkCommandBuffer commands = buffers.get(used++);
        synchronized (labelLock) {
            device.check(vkBeginCommandBuffer(commands, info), "recording");
        }
        return commands;
    }

    /** Takes back all its command buffers, none of which may still be running. */
    public void reset() {
        if (used > 0) {
            used = 0;
            synchronized (labelLock) {
                device.check(vkResetCommandPool(device.vk(), handle, 0), "recording");
            }
        }
    }

    public void close() {
        owned.retire();
    }
}
