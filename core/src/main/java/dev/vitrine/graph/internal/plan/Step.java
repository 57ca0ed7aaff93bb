package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.QueueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Commands with no barrier between them: a render pass, a compute pass, a transfer, or one level of mip generation.
 *
 * @param passes indices in {@link Plan#passes}: one, or the subpasses
 * @param group the render pass, if it is one
 */
public record Step(
        String name,
        QueueType queueType,
        List<Integer> passes,
        List<ResourceAccess> resourceAccesses,
        @Nullable RenderGroup group) {}
