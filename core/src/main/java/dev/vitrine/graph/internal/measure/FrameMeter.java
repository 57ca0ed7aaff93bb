package dev.vitrine.graph.internal.measure;

import static org.lwjgl.vulkan.VK10.vkCmdExecuteCommands;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.gpu.internal.memory.MemoryBudget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Measures the passes of one frame in flight. It reads only what the frame's fence has vouched for, so it never waits,
 * and until a frame is measured it makes and records nothing.
 */
public final class FrameMeter {
    private final Device device;
    private final FrameCounts counts;
    private final TriangleCount indirect;
    private @Nullable Timestamps clock;
    private @Nullable CommandPool withinRenderPasses;
    private Lane lane = Lane.GRAPHICS;
    private int lastQuery;
    // The frame's counts when the open pass began.
    private int drawCalls;
    private int dispatches;
    private long triangles;

    public FrameMeter(Device device, FrameCounts counts) {
        this.device = device;
        this.counts = counts;
        indirect = new TriangleCount(device);
    }

    /** Has this frame measured. The commands must be submitted before all its others. */
    public void begin(VkCommandBuffer commands) {
        if (clock == null) {
            clock = new Timestamps(device);
        }
        if (withinRenderPasses != null) {
            withinRenderPasses.reset();
        }
        counts.measured = true;
        counts.triangles = 0;
        counts.byPass.clear();
        counts.indirect.clear();
        indirect.reset();
        clock.start(commands);
    }

    public void beginStep(VkCommandBuffer commands, Lane stepLane, String pass) {
        if (!counts.measured) {
            return;
        }
        lane = stepLane;
        // The steps that make an image's mip levels are one pass.
        if (counts.byPass.isEmpty() || !current().name.equals(pass)) {
            open(pass, clock().write(commands, lane, 1));
        }
    }

    /** Within a subpass, a primary command buffer can only execute others, so the time is taken in one of those. */
    public void nextSubpass(VkCommandBuffer commands, long renderPass, int subpass, int views, String pass) {
        if (!counts.measured) {
            return;
        }
        if (withinRenderPasses == null) {
            withinRenderPasses = new CommandPool(device, Lane.GRAPHICS, true, "timestamps");
        }
        VkCommandBuffer secondary = withinRenderPasses.beginSecondary(renderPass, subpass);
        int query = clock().write(secondary, lane, views);
        device.check(vkEndCommandBuffer(secondary), "timing a pass");
        vkCmdExecuteCommands(commands, secondary);
        close(query);
        open(pass, query);
    }

    public void endStep(VkCommandBuffer commands) {
        if (counts.measured) {
            close(clock().write(commands, lane, 1));
            indirect.copy(commands);
        }
    }

    private void open(String name, int query) {
        var pass = new PassCounts();
        pass.name = name;
        pass.beginQuery = query;
        counts.byPass.add(pass);
        drawCalls = counts.drawCalls;
        dispatches = counts.dispatches;
        triangles = counts.triangles;
    }

    private void close(int query) {
        PassCounts pass = current();
        pass.endQuery = query;
        pass.drawCalls = counts.drawCalls - drawCalls;
        pass.dispatches = counts.dispatches - dispatches;
        pass.triangles = counts.triangles - triangles;
        indirect.add(pass, counts.indirect);
        counts.indirect.clear();
    }

    public void end(VkCommandBuffer commands) {
        if (counts.measured) {
            lastQuery = clock().write(commands, Lane.GRAPHICS, 1);
        }
    }

    /** Completes the counts, once the frame has finished. */
    public void read() {
        if (!counts.measured) {
            return;
        }
        Timestamps times = clock();
        times.read();
        for (PassCounts pass : counts.byPass) {
            pass.beginNanos = times.nanos(pass.beginQuery);
            pass.endNanos = times.nanos(pass.endQuery);
        }
        counts.deviceNanos = times.nanos(lastQuery);
        counts.triangles += indirect.read();
        MemoryBudget memory = MemoryBudget.of(device);
        counts.memoryBytes = memory.used();
        counts.budgetBytes = memory.budget();
    }

    private PassCounts current() {
        return counts.byPass.get(counts.byPass.size() - 1);
    }

    private Timestamps clock() {
        return Objects.requireNonNull(clock);
    }

    public void close() {
        if (clock != null) {
            clock.close();
        }
        if (withinRenderPasses != null) {
            withinRenderPasses.close();
        }
        indirect.close();
    }
}
