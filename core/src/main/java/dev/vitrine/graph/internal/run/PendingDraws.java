package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.CommandPool;
import org.lwjgl.vulkan.VkCommandBuffer;

/** What is still to be drawn of one pass, in order. The draw layer implements it. */
public interface PendingDraws {
    /** Is called first, once the indirect commands have been read back. */
    void start();

    boolean isDone();

    /** Returns whether what comes next has far more overdraw than all before, so that their speed says nothing of it. */
    boolean isAtDeeperDraw();

    /**
     * Records the next draws into the open subpass, up to a cost or to a deeper draw, but at least something.
     *
     * @param secondaries where to take secondary command buffers from
     * @return the cost of what was recorded
     */
    double record(VkCommandBuffer primary, CommandPool secondaries, double allowance);
}
