package dev.vitrine.graph;

import dev.vitrine.graph.internal.model.PassModel;

/** A pass that copies, scales, makes mip levels or zeroes, with no shader. */
public final class TransferPass extends Pass<TransferPass> {
    TransferPass(RenderGraph graph, String name, PassModel.Kind kind) {
        super(graph, name, kind);
    }

    @Override
    TransferPass self() {
        return this;
    }
}
