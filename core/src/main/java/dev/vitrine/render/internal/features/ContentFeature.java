package dev.vitrine.render.internal.features;

import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import org.jspecify.annotations.Nullable;

/** Draws the nodes' content, as the features that know it say. */
public final class ContentFeature implements RenderFeature {

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        return frame.scene().contents().isEmpty() ? null : true;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        targets.draw(targets.lit(targets.pass(), targets.content(ContentDraw.Purpose.SHADED)));
    }
}
