package dev.vitrine.graph.internal.model;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a pass reads or writes.
 *
 * @param start how an attachment begins; {@code null} to load it if it holds something and else clear it
 * @param resolves the location of the colour attachment that is resolved into this, or -1
 */
public record Use(Handle handle, Usage usage, @Nullable Start start, ClearValue clear, int resolves) {}
