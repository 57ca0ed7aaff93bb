package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.TexelFormat;
import org.jspecify.annotations.Nullable;

/** Weighted blended order-independent transparency: sums the blended surfaces, and lays the sum over the picture. */
public final class TransparencyFeature implements RenderFeature {
    private static final Shader COMPOSITE = BuiltIn.shader("forward/composite.frag");

    private final MaterialPipelines pipelines;

    public TransparencyFeature(MaterialPipelines pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    public RenderStage stage() {
        return RenderStage.TRANSPARENT;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        boolean wanted = frame.scene().hasTransparency(frame.settings()) && !Edges.hideSurfaces(frame);
        return wanted ? true : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        RenderGraph graph = targets.graph();
        GraphImage opaque = targets.takeColor();
        GraphicsPass blended = graph.graphics("transparent").readOnlyDepth(targets.depthSamples());
        GraphImage layers =
                attach(graph, blended, "weighted color", TexelFormat.RGBA16_FLOAT, LoadOp.CLEAR, frame.samples());
        GraphImage through = attach(
                graph, blended, "transmittance", TexelFormat.R16_FLOAT, LoadOp.clear(1, 1, 1, 1), frame.samples());
        blended.draws(targets.lit(blended, targets.world().transparent(blended, pipelines::transparent)));
        targets.beginPass("composite").input(opaque, layers, through);
        targets.draw(DrawNode.fullScreen(COMPOSITE));
    }

    /** Adds a colour attachment, and returns it as the pass leaves it, resolved. */
    private static GraphImage attach(
            RenderGraph graph, GraphicsPass pass, String name, TexelFormat format, LoadOp load, int samples) {
        GraphImage resolved = graph.image(name, ImageSpec.of(format));
        if (samples == 1) {
            return pass.color(resolved, load).result(resolved);
        }
        GraphImage multisampled =
                graph.image(name + " samples", ImageSpec.of(format).samples(samples));
        return pass.color(multisampled, load).resolve(multisampled, resolved).result(resolved);
    }
}
