package dev.vitrine.draw;

import dev.vitrine.graph.GraphResource;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * What a raw node records with. It is good only during the call, which may come on any thread. The pipeline, bindings
 * and viewport of the nodes above are already set. Use only what the pass declares, and only as declared: the graph
 * has made the barriers and set the layouts for that. Not to be implemented.
 */
public interface RawContext {
    /** Returns a secondary command buffer, which is within the subpass if the pass is a graphics one. */
    VkCommandBuffer commandBuffer();

    /** Returns the {@code VkRenderPass}, or null in a compute pass. */
    long renderPass();

    /** Returns the index of the subpass within {@link #renderPass}. */
    int subpass();

    /** Returns the {@code VkPipelineLayout} of the pipeline that is bound, or null. */
    long pipelineLayout();

    /** Returns the pass's width in pixels. */
    int width();

    /** Returns the pass's height in pixels. */
    int height();

    /** Returns the {@code VkBuffer} or {@code VkImage} of a resource that the pass declares. */
    long handle(GraphResource resource);
}
