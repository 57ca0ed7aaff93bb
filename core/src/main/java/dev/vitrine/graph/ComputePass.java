package dev.vitrine.graph;

import dev.vitrine.graph.internal.model.PassModel;

/**
 * A pass of dispatches, which may run at the same time: one that reads another's results goes in a later pass. It runs
 * on a compute queue when the graph has graphics work that it can overlap.
 */
public final class ComputePass extends ShaderPass<ComputePass> {
    ComputePass(RenderGraph graph, String name) {
        super(graph, name, PassModel.Kind.COMPUTE);
    }

    /** Sets the tree of draw nodes that it records. */
    public ComputePass dispatches(PassContent nodes) {
        return content(nodes);
    }

    @Override
    ComputePass self() {
        return this;
    }
}
