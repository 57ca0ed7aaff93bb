package dev.vitrine.view.internal.tool;

import dev.vitrine.render.GroundGrid;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.forward.GridOverlay;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.internal.ViewState;
import org.jspecify.annotations.Nullable;

/** All that a view draws over its renderer's picture. */
public class ViewOverlays {
    final AxisWidget axes = new AxisWidget();
    final Gizmo gizmo = new Gizmo();
    final Ruler ruler;
    private final ViewState state;

    /** Made on first use, so that a view with no marks loads no shader or font for them. */
    private @Nullable Sketch sketch;

    public ViewOverlays(ViewState state, Ruler ruler) {
        this.state = state;
        this.ruler = ruler;
    }

    /** Draws them, on the render thread. A snapshot has no handles, and no label for the grid. */
    public void draw(RenderFrame frame, Lens lens, boolean onScreen) {
        ViewTool tool = state.tool;
        RenderSettings settings = frame.settings();
        GroundGrid grid = settings.grid();
        if (ruler.isBlank() && !settings.showsAxes() && !(onScreen && (grid != null || Gizmo.serves(tool)))) {
            return;
        }
        sketch = sketch == null ? new Sketch() : sketch;
        ruler.draw(sketch, lens, settings, onScreen);
        if (onScreen) {
            gizmo.draw(sketch, tool, lens);

            if (grid != null) {
                double margin = 20 * lens.scale();
                sketch.label(
                        "Grid " + settings.unit().format(GridOverlay.spacing(frame)),
                        margin,
                        lens.height() - margin,
                        0,
                        lens.scale());
            }
        }
        if (settings.showsAxes()) {
            axes.draw(sketch, lens, onScreen);
        }
        sketch.finish(frame);
    }
}
