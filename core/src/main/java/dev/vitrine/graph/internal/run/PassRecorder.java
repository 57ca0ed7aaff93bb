package dev.vitrine.graph.internal.run;

import dev.vitrine.graph.PassContent;
import dev.vitrine.graph.internal.budget.CostEstimate;
import dev.vitrine.graph.internal.measure.FrameCounts;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Turns one pass's content into commands, for one surface. The draw layer implements it. */
public interface PassRecorder {
    /**
     * Readies the content for this frame: pipelines, descriptors and uploads.
     *
     * @throws GraphException if the content does not fit the pass
     */
    void prepare(PassContent content, PassContext context, FrameSlot frame);

    /** Returns a number that changes with the content's nodes and shaders. */
    long contentStamp();

    /** Returns a number that changes with the contents of the undeclared buffers and images that it binds. */
    long dataStamp();

    /** Adds the recording that has to be done before {@link #execute}. The jobs may run at the same time. */
    void addJobs(List<Runnable> jobs);

    /** Records into a primary command buffer; within a render pass, only secondary command buffers. */
    void execute(VkCommandBuffer commands, FrameCounts counts);

    /** Adds what its draws may cost. */
    void estimate(CostEstimate dest);

    /** In place of {@link #execute}: returns its draws to be recorded in slices, and asks for their indirect commands. */
    PendingDraws pending(IndirectReadback readback);

    /** Counts what {@link #execute} would. */
    void count(FrameCounts counts);

    void close();

    /** Lets go of what it has made of {@code content}, if the next {@link #prepare} would have to make that anew. */
    void dropOutdated(PassContent content);
}
