package dev.vitrine.graph;

import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;

/**
 * A pass that runs shaders. Each resource that it declares is bound to the sampler, image or block of the same name; a
 * draw node binds it under another. Buffers and images that only the host writes need not be declared.
 *
 * @param <P> the kind of pass, for chaining
 */
public abstract sealed class ShaderPass<P extends ShaderPass<P>> extends Pass<P> permits GraphicsPass, ComputePass {
    ShaderPass(RenderGraph graph, String name, PassModel.Kind kind) {
        super(graph, name, kind);
    }

    /** Reads an image through a sampler. */
    public final P sampled(GraphImage image) {
        return use(image, Usage.SAMPLED);
    }

    /** Reads a storage image or buffer. */
    public final P reads(GraphResource storage) {
        return use(storage, Usage.STORAGE_READ);
    }

    /** Writes a storage image or buffer, without reading what it held. What is not written stays as it was. */
    public final P writes(GraphResource storage) {
        return use(storage, Usage.STORAGE_WRITE);
    }

    /** Reads and writes a storage image or buffer, as atomic operations do. */
    public final P updates(GraphResource storage) {
        return use(storage, Usage.STORAGE_UPDATE);
    }

    /** Reads a buffer as a uniform block. */
    public final P uniform(GraphBuffer buffer) {
        return use(buffer, Usage.UNIFORM);
    }

    /** Takes draw or dispatch commands from a buffer. */
    public final P indirect(GraphBuffer buffer) {
        return use(buffer, Usage.INDIRECT);
    }

    final P content(PassContent content) {
        state.setContent(content);
        return self();
    }
}
