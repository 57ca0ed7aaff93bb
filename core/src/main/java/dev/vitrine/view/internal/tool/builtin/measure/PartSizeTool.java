package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.scene.Geometry;
import dev.vitrine.view.PartSize;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;

/** A click measures a part's area and volume. */
public final class PartSizeTool implements Tool {
    @Override
    public void click(ToolEvent event, int count) {
        if (event.button() == ViewInput.Button.LEFT && count == 1) {
            event.pick(found -> found.filter(pick ->
                            pick.content() == null && pick.geometry().primitive() == Geometry.Primitive.TRIANGLES)
                    .ifPresent(pick -> measure(event.context(), pick)));
        }
    }

    private static void measure(ToolContext context, ViewPick pick) {
        SceneView view = context.view();
        context.compute(() -> new ShapeMeasurement.Size(pick.point(), PartSize.of(pick.part())), size -> {
            // Another model may have been loaded meanwhile.
            if (pick.node().world() == view.world()) {
                new SnappingTool.Shape(size).addTo(view.tools());
            }
        });
    }

    @Override
    public ToolCursor cursor() {
        return ToolCursor.CROSSHAIR;
    }
}
