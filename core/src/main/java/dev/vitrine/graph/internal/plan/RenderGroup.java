package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout;
import java.util.List;

/**
 * A render pass.
 *
 * @param attachments the first use of each attachment of the layout
 */
public record RenderGroup(RenderPassLayout layout, List<PlannedUse> attachments, int width, int height, int layers) {}
