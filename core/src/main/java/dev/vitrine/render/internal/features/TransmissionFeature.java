package dev.vitrine.render.internal.features;

import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import org.jspecify.annotations.Nullable;

/** Draws glass over the opaque picture, which it samples through a copy with mip levels. */
public final class TransmissionFeature implements RenderFeature {
    private final MaterialPipelines pipelines;

    public TransmissionFeature(MaterialPipelines pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    public RenderStage stage() {
        return RenderStage.TRANSMISSIVE;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        boolean wanted = frame.scene().hasTransmission() && !Edges.hideSurfaces(frame);
        return wanted ? true : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        RenderGraph graph = targets.graph();
        GraphImage copy =
                graph.image("backdrop", ImageSpec.of(targets.colorFormat()).allMips());
        GraphImage sharp = graph.blit("copy backdrop", targets.color(), copy).result(copy);
        GraphImage backdrop = graph.generateMips("blur backdrop", sharp).result(sharp);
        targets.onLit((pass, node) -> {
            pass.sampled(backdrop);
            node.bind("backdrop", backdrop);
        });
        GraphicsPass glass = targets.beginPass("transmissive");
        targets.draw(targets.lit(
                glass, targets.world().transmissive(glass, (material, geometry) -> pipelines.general(material))));
    }
}
