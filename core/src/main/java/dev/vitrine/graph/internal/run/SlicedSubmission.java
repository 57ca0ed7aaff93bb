package dev.vitrine.graph.internal.run;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS;
import static org.lwjgl.vulkan.VK10.vkCmdEndRenderPass;
import static org.lwjgl.vulkan.VK10.vkCmdNextSubpass;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.graph.internal.budget.CostEstimate;
import dev.vitrine.graph.internal.budget.FrameBudget;
import dev.vitrine.graph.internal.budget.SliceSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Submits one graph a slice at a time, and waits for each, so that other views, cancelling and the process's exit can come
 * between. A render pass is begun anew for each slice, with its attachments stored and loaded, and its draws keep their
 * order; so the picture is the same. Once the frame is abandoned only draws are left out, and every image ends in its layout.
 */
final class SlicedSubmission {
    private final Device device;
    private final FrameSlot frame;
    private final FrameBudget budget;
    private final boolean growing;
    private final CostEstimate estimate = new CostEstimate();
    private VkCommandBuffer commands;

    /** Which part of a slice the draws in {@code commands} make up. */
    private double filled;

    SlicedSubmission(Device device, FrameSlot frame, FrameBudget budget, boolean growing) {
        this.device = device;
        this.frame = frame;
        this.budget = budget;
        this.growing = growing;
        commands = frame.pool(QueueType.GRAPHICS).begin();
    }

    void submit(List<Command> script) {
        for (Command command : script) {
            if (command instanceof StepCommand step && step.work() instanceof RenderPassCommand pass) {
                render(step, pass);
            } else {
                command.record(commands, frame);
            }
        }
        frame.submitter().submit(QueueType.GRAPHICS, commands, VK_NULL_HANDLE);
    }

    private void render(StepCommand step, RenderPassCommand pass) {
        SliceSize size = pass.sliceSize;
        if (growing || size.cost() == 0) {
            size.restart(budget);
        }
        estimate.clear();
        pass.recorders().stream().filter(Objects::nonNull).forEach(recorder -> recorder.estimate(estimate));
        double part = estimate.total() / size.cost();
        // A pass that is known to be slow is measured whatever its estimate, or its slices could never shrink.
        if (growing && part <= 1) {
            if (filled + part > 1) {
                flush();
            }
            step.record(commands, frame);
            filled += part;
            return;
        }
        var readback = new IndirectReadback();
        device.names().workOn(step.pass());
        try {
            step.before().record(commands, frame);
            List<@Nullable PendingDraws> draws = new ArrayList<>();
            pass.recorders().forEach(recorder -> draws.add(recorder == null ? null : recorder.pending(readback)));
            boolean indirect = readback.record(device, commands);
            flush();
            if (indirect) {
                readback.receive();
            }
            draws.stream().filter(Objects::nonNull).forEach(PendingDraws::start);
            frame.meter().beginStep(commands, QueueType.GRAPHICS, step.pass());
            new Slices(pass, draws).drawAll();
            frame.meter().endStep(commands);
            step.after().record(commands, frame);
        } finally {
            device.names().workOn(null);
            readback.close();
        }
    }

    /** Submits what has been recorded, waits for it, and returns how long that took. */
    private double flush() {
        double nanos = (double) frame.submitAndWait(commands);
        commands = frame.pool(QueueType.GRAPHICS).begin();
        filled = 0;
        return nanos;
    }

    /** The slices of one render pass. */
    private final class Slices {
        private final RenderPassCommand pass;
        private final List<@Nullable PendingDraws> draws;
        private boolean begun;

        /** The last subpass that a slice has come to. */
        private int reached = -1;

        Slices(RenderPassCommand pass, List<@Nullable PendingDraws> draws) {
            this.pass = pass;
            this.draws = draws;
        }

        void drawAll() {
            SliceSize size = pass.sliceSize;
            while (!frame.isAbandoned() && !(reached == draws.size() - 1 && isDone(reached))) {
                PendingDraws next = reached < 0 ? null : draws.get(reached);
                if (next != null && next.isAtDeeperDraw()) {
                    size.restart(budget);
                }
                double drawn = record(size.cost());
                double nanos = flush();
                if (size.wasLong(budget, nanos) && isCuttable()) {
                    record(0);
                    size.setOverhead(Math.min(flush(), nanos));
                }
                size.measured(budget, drawn, nanos);
            }
            if (!begun) {
                record(0);
            }
        }

        private boolean isCuttable() {
            return reached < pass.cuttableSubpasses();
        }

        private boolean isDone(int subpass) {
            PendingDraws pending = subpass < 0 ? null : draws.get(subpass);
            return pending == null || pending.isDone();
        }

        /** Records the whole render pass, with the next draws in their subpasses, and returns their cost. */
        private double record(double allowance) {
            double drawn = 0;
            pass.beginSlice(commands, frame, begun);
            begun = true;
            for (int i = 0; i < draws.size(); i++) {
                if (i > 0) {
                    vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
                }
                if (i == reached + 1 && isDone(reached) && (drawn < allowance || !isCuttable())) {
                    reached = i;
                    pass.enterSubpass(commands, frame, i);
                    PassRecorder recorder = pass.recorders().get(i);
                    if (recorder != null) {
                        recorder.count(frame.counts());
                    }
                }
                PendingDraws pending = draws.get(i);
                if (i == reached && pending != null && !pending.isDone() && allowance > 0) {
                    do {
                        drawn += pending.record(
                                commands,
                                frame.secondaries(),
                                isCuttable() ? allowance - drawn : Double.POSITIVE_INFINITY);
                    } while (!isCuttable() && !pending.isDone());
                }
            }
            vkCmdEndRenderPass(commands);
            Transfers.fullBarrier(commands);
            return drawn;
        }
    }
}
