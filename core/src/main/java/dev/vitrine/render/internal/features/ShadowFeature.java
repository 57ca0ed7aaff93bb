package dev.vitrine.render.internal.features;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.FrameScene;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.Shading;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Shadow maps for the first directional and spot lights. */
public final class ShadowFeature implements RenderFeature {
    private final Vector3d unused = new Vector3d();

    @Override
    public RenderStage stage() {
        return RenderStage.PREPARE;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        RenderSettings settings = frame.settings();
        boolean wanted =
                settings.showsShadows() && settings.shading() == Shading.PBR && settings.edges() != EdgeStyle.WIREFRAME;
        int layers = wanted ? layersFor(frame.scene()) : 0;
        return layers == 0 ? null : layers;
    }

    private int layersFor(FrameScene scene) {
        int layers = 0;
        int lights = 0;
        for (int i = 0; i < scene.lightCount() && lights < ShadowMaps.MOST_LIGHTS; i++) {
            int own = ShadowMaps.layersOf(scene.light(i, unused, unused));
            layers += own;
            lights += own > 0 ? 1 : 0;
        }
        return layers;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        var maps = new ShadowMaps(targets, layersFor(frame.scene()));
        targets.onLit(maps::bind);
        targets.onFrame(maps::update);
    }
}
