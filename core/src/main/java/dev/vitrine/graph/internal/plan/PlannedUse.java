package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.ClearValue;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;

/**
 * A use of a numbered resource.
 *
 * @param start {@code LOAD} where the use depends on what was there, or leaves some of it
 */
public record PlannedUse(Use declared, int resource, ImageRange range, Usage usage, Start start, ClearValue clear) {
    public boolean overlaps(PlannedUse other) {
        return resource == other.resource && range.overlaps(other.range);
    }

    public PlannedUse withStart(Start newStart, ClearValue newClear) {
        return new PlannedUse(declared, resource, range, usage, newStart, newClear);
    }
}
