package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.TexelFormat;
import org.jspecify.annotations.Nullable;

/** Draws a line around the selection, hidden parts included. */
public final class OutlineFeature implements RenderFeature {
    private static final GraphicsPipeline MASK =
            GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, BuiltIn.shader("aids/mask.frag"));
    private static final GraphicsPipeline OUTLINE =
            GraphicsPipeline.fullScreen(BuiltIn.shader("aids/outline.frag")).blend(BlendRule.PREMULTIPLIED);

    @Override
    public RenderStage stage() {
        return RenderStage.DISPLAY_EFFECTS;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        boolean wanted = frame.scene().hasSelection()
                && frame.settings().selectionColor().alpha() > 0;
        return wanted ? true : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        GraphImage mask = targets.graph().image("selected", ImageSpec.of(TexelFormat.R8));
        GraphicsPass masking = targets.graph().graphics("selection").color(mask, LoadOp.CLEAR);
        masking.draws(DrawNode.group(
                targets.world().selected(masking, (material, geometry) -> MASK),
                targets.content(ContentDraw.Purpose.SELECTION_MASK)));
        DrawNode outline = DrawNode.draw(3).pipeline(OUTLINE);
        targets.beginPass("outline").sampled(masking.result(mask));
        targets.draw(outline);
        targets.onFrame(new LineColor(outline, RenderSettings::selectionColor));
    }
}
