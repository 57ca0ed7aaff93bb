package dev.vitrine.graph.internal.measure;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_QUERY_POOL;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_RESULT_64_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_RESULT_WITH_AVAILABILITY_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_TYPE_TIMESTAMP;
import static org.lwjgl.vulkan.VK10.vkCmdResetQueryPool;
import static org.lwjgl.vulkan.VK10.vkCmdWriteTimestamp;
import static org.lwjgl.vulkan.VK10.vkCreateQueryPool;
import static org.lwjgl.vulkan.VK10.vkDestroyQueryPool;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceQueueFamilyProperties;
import static org.lwjgl.vulkan.VK10.vkGetQueryPoolResults;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lifetimes;
import dev.vitrine.gpu.internal.QueueType;
import java.nio.LongBuffer;
import java.util.EnumSet;
import java.util.Set;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkQueryPoolCreateInfo;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** The device's clock, as read by the commands of one frame. One thread at a time may use it. */
final class Timestamps {
    /** Stands for a query, or a time, that could not be had. */
    private static final int NONE = -1;

    private static final int CAPACITY = 2048;
    /** A query's result is its ticks, and whether they were written. */
    private static final int RESULT_LONGS = 2;

    private final Device device;
    private final long pool;
    private final Lifetimes.Owned owned;
    private final double nanosPerTick;
    private final Set<QueueType> clocked = EnumSet.noneOf(QueueType.class);
    private final LongBuffer results = BufferUtils.createLongBuffer(CAPACITY * RESULT_LONGS);
    private long mask = -1;
    private int used = CAPACITY;

    Timestamps(Device device) {
        this.device = device;
        VkPhysicalDevice physical = device.vk().getPhysicalDevice();
        try (MemoryStack stack = stackPush()) {
            var properties = VkPhysicalDeviceProperties.calloc(stack);
            vkGetPhysicalDeviceProperties(physical, properties);
            nanosPerTick = properties.limits().timestampPeriod();
            int[] count = {device.traits().families().size()};
            var families = VkQueueFamilyProperties.calloc(count[0], stack);
            vkGetPhysicalDeviceQueueFamilyProperties(physical, count, families);
            for (QueueType queueType : QueueType.values()) {
                int bits = families.get(device.queues().family(queueType)).timestampValidBits();
                if (bits > 0) {
                    clocked.add(queueType);
                    mask &= -1L >>> (Long.SIZE - bits);
                }
            }
            var info = VkQueryPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .queryType(VK_QUERY_TYPE_TIMESTAMP)
                    .queryCount(CAPACITY);
            LongBuffer made = stack.mallocLong(1);
            device.check(vkCreateQueryPool(device.vk(), info, null, made), "making a clock");
            pool = made.get(0);
        }
        device.name(VK_OBJECT_TYPE_QUERY_POOL, pool, "timestamps");
        owned = device.lifetimes().own(() -> vkDestroyQueryPool(device.vk(), pool, null));
    }

    /** Forgets the last frame, and takes the time from which this one's are counted. */
    void start(VkCommandBuffer graphics) {
        if (used > 0) {
            vkCmdResetQueryPool(graphics, pool, 0, used);
        }
        used = 0;
        write(graphics, QueueType.GRAPHICS, 1);
    }

    /**
     * Takes the time at which all commands before have ended, and returns its query.
     *
     * @param views those of the subpass, each of which uses up a query; else 1
     */
    int write(VkCommandBuffer commands, QueueType queueType, int views) {
        if (!clocked.contains(queueType) || !clocked.contains(QueueType.GRAPHICS) || used + views > CAPACITY) {
            return NONE;
        }
        vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, pool, used);
        used += views;
        return used - views;
    }

    /** Like {@link #write}, for a time after which a pass begins. */
    int writeBeforePass(VkCommandBuffer commands, QueueType queueType, int views) {
        int query = write(commands, queueType, views);
        if (device.traits().kind() == Gpu.Kind.SOFTWARE) {
            // Mesa's lavapipe reads its clock only at the next timestamp or barrier, which would be after the pass.
            write(commands, queueType, views);
        }
        return query;
    }

    /** Fetches the times of a finished frame, without waiting for any that a broken one left unwritten. */
    void read() {
        if (used > 0) {
            device.check(
                    vkGetQueryPoolResults(
                            device.vk(),
                            pool,
                            0,
                            used,
                            results,
                            RESULT_LONGS * Long.BYTES,
                            VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WITH_AVAILABILITY_BIT),
                    "reading the clock");
        }
    }

    /** Returns a query's time since the start, or a negative number. The clock may have wrapped round once. */
    long nanos(int query) {
        if (query == NONE || results.get(query * RESULT_LONGS + 1) == 0) {
            return NONE;
        }
        return Math.round(((results.get(query * RESULT_LONGS) - results.get(0)) & mask) * nanosPerTick);
    }

    void close() {
        owned.retire();
    }
}
