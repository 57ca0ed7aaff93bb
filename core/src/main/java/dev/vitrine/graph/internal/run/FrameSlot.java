package dev.vitrine.graph.internal.run;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_FENCE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_SEMAPHORE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkCreateFence;
import static org.lwjgl.vulkan.VK10.vkCreateSemaphore;
import static org.lwjgl.vulkan.VK10.vkDestroyFence;
import static org.lwjgl.vulkan.VK10.vkDestroySemaphore;
import static org.lwjgl.vulkan.VK10.vkResetFences;
import static org.lwjgl.vulkan.VK10.vkWaitForFences;

import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.ExitGate;
import dev.vitrine.gpu.internal.Lifetimes;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.Submitter;
import dev.vitrine.gpu.internal.memory.Uploads;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.measure.FrameMeter;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkFenceCreateInfo;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;

/** What one frame in flight records into and waits on. One thread at a time may use it. */
public final class FrameSlot {
    /** How many frames a surface has in flight. */
    public static final int COUNT = 2;

    private static final long PATIENCE_NANOS = 50_000_000;

    /** The four channels that {@link dev.vitrine.graph.LoadOp#BACKGROUND} clears to. */
    final float[] background = new float[4];

    final Readback readback;
    private final Device device;
    private final int index;
    private final List<CommandPool> pools = new ArrayList<>();
    private final Map<QueueType, CommandPool> poolOfQueue = new EnumMap<>(QueueType.class);
    private final List<Long> semaphores = new ArrayList<>();
    private final FrameCounts counts = new FrameCounts();
    private final FrameMeter meter;
    private final Uploads uploads;
    private final Submitter submitter;
    private final long fence;
    private final Lifetimes.Owned owned;
    private final BooleanSupplier carryOn;
    private @Nullable CommandPool secondaries;
    private boolean abandoned;
    private int semaphoresUsed;
    private long ticket;

    FrameSlot(Device device, int index, BooleanSupplier carryOn) {
        this.carryOn = carryOn;
        this.device = device;
        this.index = index;
        submitter = new Submitter(device);
        meter = new FrameMeter(device, counts);
        uploads = new Uploads(device);
        readback = new Readback(device);
        try (MemoryStack stack = stackPush()) {
            LongBuffer made = stack.mallocLong(1);
            device.check(
                    vkCreateFence(device.vk(), VkFenceCreateInfo.calloc(stack).sType$Default(), null, made),
                    "making a fence");
            fence = made.get(0);
        }
        device.name(VK_OBJECT_TYPE_FENCE, fence, "frame finished");
        owned = device.lifetimes().own(() -> {
            vkDestroyFence(device.vk(), fence, null);
            semaphores.forEach(semaphore -> vkDestroySemaphore(device.vk(), semaphore, null));
        });
    }

    public int index() {
        return index;
    }

    public Uploads uploads() {
        return uploads;
    }

    public FrameCounts counts() {
        return counts;
    }

    FrameMeter meter() {
        return meter;
    }

    Submitter submitter() {
        return submitter;
    }

    CommandPool pool(QueueType queueType) {
        CommandPool pool = poolOfQueue.get(queueType);
        if (pool == null) {
            pool = new CommandPool(device, queueType, false, queueType.name().toLowerCase(Locale.ROOT) + " commands");
            poolOfQueue.put(queueType, pool);
            pools.add(pool);
        }
        return pool;
    }

    /** Returns a pool of secondary command buffers that last for this frame. */
    CommandPool secondaries() {
        if (secondaries == null) {
            secondaries = new CommandPool(device, QueueType.GRAPHICS, true, "slices");
            pools.add(secondaries);
        }
        return secondaries;
    }

    /** Submits a slice of the frame, and returns how long the device took over it. Meanwhile the frame may be abandoned. */
    long submitAndWait(VkCommandBuffer commands) {
        long began = System.nanoTime();
        submitter.submit(QueueType.GRAPHICS, commands, fence);
        boolean done;
        long nanos;
        do {
            done = awaitFence();
            nanos = System.nanoTime() - began;
            ExitGate.yieldToExit();
            abandoned |= !carryOn.getAsBoolean();
        } while (!done);
        return nanos;
    }

    /** Returns whether the rest of the frame's draws are left out, so that it must not be shown. */
    boolean isAbandoned() {
        return abandoned;
    }

    /** Sets some semaphores aside for this frame, and returns the number of the first. */
    int reserveSemaphores(int count) {
        semaphoresUsed += count;
        while (semaphores.size() < semaphoresUsed) {
            try (MemoryStack stack = stackPush()) {
                LongBuffer made = stack.mallocLong(1);
                var info = VkSemaphoreCreateInfo.calloc(stack).sType$Default();
                device.check(vkCreateSemaphore(device.vk(), info, null, made), "making a semaphore");
                semaphores.add(made.get(0));
                device.name(VK_OBJECT_TYPE_SEMAPHORE, made.get(0), "frame semaphore " + semaphores.size());
            }
        }
        return semaphoresUsed - count;
    }

    long semaphore(int number) {
        return semaphores.get(number);
    }

    void begin(boolean measured) {
        for (int i = 0; i < pools.size(); i++) {
            pools.get(i).reset();
        }
        counts.set(FrameCounts.NONE);
        semaphoresUsed = 0;
        abandoned = false;
        ticket = device.lifetimes().takeTicket();
        if (measured) {
            VkCommandBuffer commands = pool(QueueType.GRAPHICS).begin();
            meter.begin(commands);
            submitter.submit(QueueType.GRAPHICS, commands, VK_NULL_HANDLE);
        }
    }

    /** Submits the frame's last commands. */
    void end(VkCommandBuffer commands) {
        meter.end(commands);
        submitter.submit(QueueType.GRAPHICS, commands, fence);
    }

    /** Waits a short while for the frame, and returns whether it has finished. */
    boolean await() {
        if (!awaitFence()) {
            return false;
        }
        counts.uploadedBytes = uploads.bytes();
        uploads.reset();
        meter.read();
        returnTicket();
        return true;
    }

    private boolean awaitFence() {
        int result = vkWaitForFences(device.vk(), fence, true, PATIENCE_NANOS);
        device.check(result, "drawing a frame");
        if (result != VK_SUCCESS) {
            return false;
        }
        device.check(vkResetFences(device.vk(), fence), "drawing a frame");
        return true;
    }

    private void returnTicket() {
        long held = ticket;
        if (held != 0) {
            ticket = 0;
            device.lifetimes().returnTicket(held);
        }
    }

    void close() {
        if (ticket != 0) {
            // Only after a failure: no fence tells when a frame that was broken off has ended.
            device.waitIdle();
        }
        pools.forEach(CommandPool::close);
        uploads.close();
        readback.close();
        meter.close();
        owned.retire();
        returnTicket();
    }
}
