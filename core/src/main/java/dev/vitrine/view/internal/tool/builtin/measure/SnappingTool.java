package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.ViewSnap;
import dev.vitrine.view.ViewTools;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A tool that measures from the points that clicks snap to. With Shift, a point is the surface's under the pointer. */
abstract class SnappingTool implements Tool {
    private @Nullable SceneView view;
    private List<ViewSnap> clicked = List.of();
    private @Nullable ViewSnap hovered;
    private boolean withControl;

    /** What some points come to. */
    sealed interface Result {
        Figure figure(MeasurementFormat format);

        void addTo(ViewTools tools);
    }

    record Distance(Measurement value) implements Result {
        @Override
        public Figure figure(MeasurementFormat format) {
            return Figure.of(value, format);
        }

        @Override
        public void addTo(ViewTools tools) {
            tools.setMeasurements(plus(tools.measurements(), value));
        }
    }

    record Shape(ShapeMeasurement value) implements Result {
        @Override
        public Figure figure(MeasurementFormat format) {
            return Figure.of(value, format, Figure.NO_WORDS);
        }

        @Override
        public void addTo(ViewTools tools) {
            tools.setShapeMeasurements(plus(tools.shapeMeasurements(), value));
        }
    }

    private record Unsnapped(Kind kind, Vector3dc point, SceneNode node, ExactShape shape) implements ViewSnap {
        Unsnapped(ViewPick pick) {
            this(
                    Kind.FACE,
                    pick.point(),
                    pick.node(),
                    new ExactShape(ExactShape.Kind.PLANE, pick.point(), pick.normal(), 0));
        }
    }

    private record Preview(
            SceneView view,
            List<ViewSnap> points,
            @Nullable Result result,
            @Nullable ViewSnap hovered) implements BiConsumer<ToolOverlay, ViewProjection> {
        @Override
        public void accept(ToolOverlay overlay, ViewProjection projection) {
            RenderSettings settings = view.settings();
            if (result != null || points.size() > (hovered == null ? 0 : 1)) {
                Figure figure = result == null
                        ? Figure.path(points.stream().map(ViewSnap::point).toList())
                        : result.figure(MeasurementFormat.of(settings));
                new MeasurementPainter(overlay, projection, settings).drawBeside(figure, view.tools());
            }
            if (hovered != null) {
                SnapMark.draw(overlay, projection, hovered);
            }
        }
    }

    /**
     * Returns what some points, no two in one place, measure; {@code null} if it takes more or others.
     *
     * @param control whether Control or Meta is held
     */
    abstract @Nullable Result measure(List<ViewSnap> points, boolean control);

    /** Returns how many clicks it takes at most. */
    abstract int clicks();

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    @Override
    public void activate(ToolContext context) {
        view = context.view();
    }

    @Override
    public void hover(ToolEvent event) {
        aim(event, () -> {});
    }

    @Override
    public void leave(ToolContext context) {
        hovered = null;
    }

    @Override
    public void click(ToolEvent event, int count) {
        if (event.button() == ViewInput.Button.LEFT) {
            aim(event, () -> take(event.context().view().tools()));
        }
    }

    private void aim(ToolEvent event, Runnable then) {
        Set<ViewInput.Modifier> held = event.modifiers();
        withControl = held.contains(ViewInput.Modifier.CONTROL) || held.contains(ViewInput.Modifier.META);
        Consumer<Optional<ViewSnap>> aimed = snap -> {
            hovered = snap.orElse(null);
            then.run();
        };
        if (held.contains(ViewInput.Modifier.SHIFT)) {
            event.pick(pick -> aimed.accept(pick.map(Unsnapped::new)));
        } else {
            // A toolkit gives a pixel's corner, and not always exactly.
            double x = Math.floor(event.x() + 1e-3) + 0.5;
            double y = Math.floor(event.y() + 1e-3) + 0.5;
            event.after(event.context().view().tools().snap(x, y), aimed);
        }
    }

    private void take(ViewTools tools) {
        List<ViewSnap> points = withHovered();
        Result result = points.size() > clicked.size() ? measure(points, withControl) : null;
        if (result != null) {
            clicked = List.of();
            hovered = null;
            result.addTo(tools);
        } else if (points.size() < clicks()) {
            clicked = points;
        }
    }

    private List<ViewSnap> withHovered() {
        ViewSnap next = hovered;
        return next == null || clicked.stream().anyMatch(old -> old.point().distance(next.point()) == 0)
                ? clicked
                : plus(clicked, next);
    }

    @Override
    public void cancel(ToolContext context, CancelReason reason) {
        // The user may use other controls between the clicks.
        if (reason != CancelReason.FOCUS_LOST) {
            clicked = List.of();
            hovered = null;
        }
    }

    @Override
    public boolean isBusy() {
        return !clicked.isEmpty();
    }

    @Override
    public void draw(ToolOverlay overlay) {
        List<ViewSnap> points = withHovered();
        if (view != null && !points.isEmpty()) {
            overlay.eachFrame(new Preview(view, points, measure(points, withControl), hovered));
        }
    }
}
