package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.vkCmdExecuteCommands;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.debug.DebugNames;
import dev.vitrine.gpu.internal.debug.StrictValidation;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.run.PassContext;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A secondary command buffer for one frame in flight, in a pool of its own so that any thread may fill it. */
final class Recording implements Runnable {
    private final Device device;
    private final CommandPool pool;
    private @Nullable Segment wanted;
    private @Nullable Segment recorded;
    private @Nullable Encoder encoder;

    Recording(Device device, PassContext context) {
        this.device = device;
        pool = new CommandPool(
                device,
                context.queueType(),
                true,
                DebugNames.ofPass(context.pass().name()));
    }

    /** Sets what it should hold, and returns whether it has to be {@link #run} for that. */
    boolean aim(Segment segment) {
        wanted = segment;
        return recorded != segment || segment.isRaw();
    }

    @Override
    public void run() {
        Segment segment = requireNonNull(wanted);
        recorded = null;
        pool.reset();
        PassContext context = segment.context();
        String pass = context.pass().name();
        DebugNames names = device.names();
        StrictValidation.watch();
        names.workOn(pass);
        try {
            VkCommandBuffer commands = pool.beginSecondary(context.renderPass(), context.subpass());
            // Between subpasses a primary command buffer can hold no label.
            names.beginLabel(commands, pass);
            encoder = new Encoder(commands, context);
            segment.operations().forEach(encoder::record);
            names.endLabel(commands);
            device.check(vkEndCommandBuffer(commands), "recording pass '" + pass + "'");
        } finally {
            names.workOn(null);
        }
        // Before the faulty commands can reach the device.
        StrictValidation.raise(device.tools());
        recorded = segment;
    }

    void execute(VkCommandBuffer primary) {
        vkCmdExecuteCommands(primary, requireNonNull(encoder).commandBuffer());
    }

    void count(FrameCounts counts) {
        Encoder done = requireNonNull(encoder);
        counts.drawCalls += done.drawCalls;
        counts.dispatches += done.dispatches;
        counts.triangles += done.triangles;
        counts.drawsIndirectly(done.indirect);
    }

    void close() {
        pool.close();
    }
}
