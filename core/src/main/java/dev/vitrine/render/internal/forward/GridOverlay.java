package dev.vitrine.render.internal.forward;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.internal.features.GridFeature;

public final class GridOverlay {
    private GridOverlay() {}

    public static double spacing(RenderFrame frame) {
        return GridFeature.spacing(frame);
    }
}
