package dev.vitrine.graph.internal.model;

import dev.vitrine.gpu.internal.Accessor;
import dev.vitrine.graph.RenderGraph;
import java.util.List;

/** A graph at one moment. A graph that has not changed gives the same instance again. */
public record GraphModel(String name, List<PassModel> passes, boolean oneQueue) {
    public static final Accessor<RenderGraph, GraphModel> ACCESSOR = new Accessor<>();
}
