package dev.vitrine.draw.internal.tree;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.Compare;
import dev.vitrine.draw.Cull;
import dev.vitrine.draw.StencilTest;
import dev.vitrine.draw.Topology;
import dev.vitrine.gpu.Shader;
import java.util.List;

/** The value of a {@link GraphicsPipeline}, which sets its fields once, before anybody else sees them. */
public final class PipelineModel {
    public List<Shader> shaders;
    public Topology topology = Topology.TRIANGLES;
    public int patchSize = 3;
    public Cull cull = Cull.NONE;
    public boolean clockwise;
    public boolean wireframe;
    public Compare depthTest = Compare.GREATER_OR_EQUAL;
    public boolean depthWrite = true;
    public float bias;
    public float slopeBias;
    public boolean depthClamp;

    /** The front and the back face's test, or none. */
    public List<StencilTest> stencil = List.of();

    public List<BlendRule> blends = List.of(BlendRule.REPLACE);
    public boolean alphaToCoverage;

    public PipelineModel(List<Shader> shaders) {
        this.shaders = shaders;
    }

    public PipelineModel copy() {
        var copy = new PipelineModel(shaders);
        copy.topology = topology;
        copy.patchSize = patchSize;
        copy.cull = cull;
        copy.clockwise = clockwise;
        copy.wireframe = wireframe;
        copy.depthTest = depthTest;
        copy.depthWrite = depthWrite;
        copy.bias = bias;
        copy.slopeBias = slopeBias;
        copy.depthClamp = depthClamp;
        copy.stencil = stencil;
        copy.blends = blends;
        copy.alphaToCoverage = alphaToCoverage;
        return copy;
    }
}
