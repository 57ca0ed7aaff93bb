package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.memory.ImageRange;

/**
 * What a step does to a part of a resource.
 *
 * @param writingStages those of the stages in which it writes
 * @param layout the layout that the step needs to find
 * @param endLayout the layout in which it leaves it
 * @param discards whether it has no need of what was there
 */
public record ResourceAccess(
        int resource,
        ImageRange range,
        int stages,
        int writingStages,
        int access,
        int layout,
        int endLayout,
        boolean discards) {}
