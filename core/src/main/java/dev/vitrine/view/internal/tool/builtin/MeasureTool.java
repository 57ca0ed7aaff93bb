package dev.vitrine.view.internal.tool.builtin;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.view.Measurement;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.ViewTools;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Two clicks measure a distance. They snap to a vertex nearby, unless Shift is held. */
public final class MeasureTool implements Tool {
    /** An end snaps to a vertex within this many logical pixels. */
    private static final double SNAP = 10;

    private @Nullable SceneView view;
    private @Nullable Vector3dc start;
    private @Nullable Vector3dc hovered;

    private record Preview(SceneView view, Measurement measurement) implements BiConsumer<ToolOverlay, ViewProjection> {
        @Override
        public void accept(ToolOverlay overlay, ViewProjection projection) {
            DimensionLine.draw(overlay, projection, view.settings(), measurement);
        }
    }

    @Override
    public void activate(ToolContext context) {
        view = context.view();
    }

    @Override
    public void hover(ToolEvent event) {
        event.pick(pick -> hovered = pick.map(hit -> endAt(hit, event)).orElse(null));
    }

    @Override
    public void leave(ToolContext context) {
        hovered = null;
    }

    @Override
    public void click(ToolEvent event, int count) {
        if (event.button() == ViewInput.Button.LEFT) {
            event.pick(
                    pick -> pick.ifPresent(hit -> setEnd(event.context().view().tools(), endAt(hit, event))));
        }
    }

    private static Vector3dc endAt(ViewPick pick, ToolEvent event) {
        ViewProjection projection = event.projection();
        Vector3d point = projection.project(pick.point(), new Vector3d());
        Vector3d vertex = projection.project(pick.nearestVertex(), new Vector3d());
        boolean near = vertex.z > 0 && Math.hypot(vertex.x - point.x, vertex.y - point.y) <= SNAP * projection.scale();
        return near && !event.modifiers().contains(ViewInput.Modifier.SHIFT) ? pick.nearestVertex() : pick.point();
    }

    private void setEnd(ViewTools tools, Vector3dc end) {
        if (start == null) {
            start = end;
        } else if (!start.equals(end)) {
            List<Measurement> all = new ArrayList<>(tools.measurements());
            all.add(new Measurement(start, end));
            start = null;
            tools.setMeasurements(all);
        }
    }

    @Override
    public void cancel(ToolContext context, CancelReason reason) {
        // The user may use other controls between the two clicks.
        if (reason != CancelReason.FOCUS_LOST) {
            start = null;
            hovered = null;
        }
    }

    @Override
    public boolean isBusy() {
        return start != null;
    }

    @Override
    public void draw(ToolOverlay overlay) {
        Vector3dc from = start != null ? start : hovered;
        if (view != null && from != null) {
            overlay.eachFrame(new Preview(view, new Measurement(from, requireNonNullElse(hovered, from))));
        }
    }
}
