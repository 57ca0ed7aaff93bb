package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.Shading;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;

/** Draws the opaque geometry, with a depth pre-pass or two rounds of occlusion culling where those pay. */
public final class OpaqueFeature implements RenderFeature {
    private final MaterialPipelines pipelines;

    public OpaqueFeature(MaterialPipelines pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    public Object variant(RenderFrame frame) {
        return cullsOccluded(frame);
    }

    private static boolean cullsOccluded(RenderFrame frame) {
        return frame.scene().suitsOcclusionCulling() && !Edges.hideSurfaces(frame);
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        WorldDraws world = targets.world();
        var draws = new Draws(world);
        GraphicsPass pass = targets.pass();
        targets.draw(draws.prepass.add(world.depth(pass)));
        targets.draw(draws.surfaces.add(targets.lit(pass, world.opaque(pass, draws))));
        if (cullsOccluded(frame)) {
            GraphImage earlyDepth = targets.depthSamples();
            GraphicsPass late = targets.beginPass("disoccluded");
            targets.draw(targets.lit(late, world.disoccluded(late, earlyDepth, frame.samples(), draws)));
        }
        targets.onFrame(draws::update);
    }

    /** The nodes of one graph. */
    private final class Draws implements WorldDraws.Pipelines {
        final DrawNode prepass = DrawNode.group();
        final DrawNode surfaces = DrawNode.group();
        private final WorldDraws world;
        private boolean showsBackFaces;
        private boolean showsUvs;

        Draws(WorldDraws world) {
            this.world = world;
        }

        @Override
        public GraphicsPipeline of(PbrMaterial material, Geometry geometry) {
            return showsUvs ? pipelines.general(material) : pipelines.opaque(material, geometry);
        }

        void update(RenderFrame frame) {
            boolean hidden = Edges.hideSurfaces(frame);
            boolean backFaces = hidden || !frame.settings().sections().isEmpty();
            boolean uvs = frame.settings().shading() == Shading.UVS;
            if (backFaces != showsBackFaces || uvs != showsUvs) {
                showsBackFaces = backFaces;
                showsUvs = uvs;
                world.setDoubleSided(backFaces);
            }
            surfaces.setEnabled(!hidden);
            // A material's own shader may discard pixels, which its depth alone would not.
            prepass.setEnabled(world.depthFirstPays(frame) && !pipelines.hasOwnShaders() && !backFaces);
        }
    }
}
