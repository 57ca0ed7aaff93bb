package dev.vitrine.graph.internal.measure;

import static org.lwjgl.vulkan.VK10.vkCmdExecuteCommands;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.QueueType;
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
    private @Nullable MemoryBudget memory;
    private @Nullable CommandPool withinRenderPasses;
    private QueueType queueType = QueueType.GRAPHICS;
    private int lastQuery;

    // Where the last step ended, and after how many barriers.
    private @Nullable VkCommandBuffer endedIn;
    private int barriers;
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
        counts.measure().start();
        counts.indirect.clear();
        indirect.reset();
        endedIn = null;
        clock.start(commands);
    }

    public void beginStep(VkCommandBuffer commands, QueueType stepQueue, String pass) {
        if (counts.trace() == null) {
            return;
        }
        queueType = stepQueue;
        // The steps that make an image's mip levels are one pass.
        if (trace().passCount() == 0 || !current().name.equals(pass)) {
            // With only a barrier between them, one timestamp serves two passes.
            boolean follows = commands.equals(endedIn) && counts.barriers > barriers;
            open(pass, follows ? current().endQuery : clock().writeBeforePass(commands, queueType, 1));
        }
    }

    /** Within a subpass, a primary command buffer can only execute others, so the time is taken in one of those. */
    public void nextSubpass(VkCommandBuffer commands, long renderPass, int subpass, int views, String pass) {
        if (counts.trace() == null) {
            return;
        }
        if (withinRenderPasses == null) {
            withinRenderPasses = new CommandPool(device, QueueType.GRAPHICS, true, "timestamps");
        }
        VkCommandBuffer secondary = withinRenderPasses.beginSecondary(renderPass, subpass);
        int query = clock().writeBeforePass(secondary, queueType, views);
        device.check(vkEndCommandBuffer(secondary), "timing a pass");
        vkCmdExecuteCommands(commands, secondary);
        close(query);
        open(pass, query);
    }

    public void endStep(VkCommandBuffer commands) {
        if (counts.trace() != null) {
            close(clock().write(commands, queueType, 1));
            indirect.copy(commands);
            endedIn = commands;
            barriers = counts.barriers;
        }
    }

    private void open(String name, int query) {
        PassCounts pass = trace().addPass();
        pass.name = name;
        pass.beginQuery = query;
        pass.endQuery = query;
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
        for (int i = 0; i < counts.indirect.size(); i++) {
            indirect.add(pass, counts.indirect.get(i));
        }
        counts.indirect.clear();
    }

    public void end(VkCommandBuffer commands) {
        if (counts.trace() != null) {
            lastQuery = clock().write(commands, QueueType.GRAPHICS, 1);
        }
    }

    /** Completes the counts, once the frame has finished. */
    public void read() {
        FrameTrace trace = counts.trace();
        if (trace == null) {
            return;
        }
        trace.finished = System.nanoTime();
        Timestamps times = clock();
        times.read();
        for (int i = 0; i < trace.passCount(); i++) {
            PassCounts pass = trace.pass(i);
            pass.beginNanos = times.nanos(pass.beginQuery);
            pass.endNanos = times.nanos(pass.endQuery);
        }
        trace.deviceNanos = times.nanos(lastQuery);
        trace.trianglesDrawn = counts.triangles;
        indirect.read(trace);
        memory = memory == null ? new MemoryBudget(device) : memory;
        memory.refresh();
        trace.memoryBytes = memory.used();
        trace.budgetBytes = memory.budget();
    }

    private PassCounts current() {
        return trace().pass(trace().passCount() - 1);
    }

    private FrameTrace trace() {
        return Objects.requireNonNull(counts.trace());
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
