package dev.vitrine.view.internal.tool.builtin;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.SectionEdit;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Drags a view's section planes by handles, and reports each change. A subclass says which handles there are. */
abstract class SectionTool implements Tool {
    /** A handle can be taken from this many logical pixels away. */
    private static final double GRAB = 6;

    private @Nullable SceneView view;
    private List<Model> measured = List.of();
    private Bounds3 extent = Bounds3.EMPTY;
    private SectionHandle.@Nullable Id highlighted;
    private @Nullable Grab grab;

    /** A drag, with the planes as it found them. */
    private record Grab(SectionHandle handle, double x, double y, List<SectionPlane> before) {}

    /** The frames and handles of some planes. It is immutable, since the render thread calls it too. */
    interface Layout {
        void drawFrames(ToolOverlay overlay, List<SectionPlane> planes);

        /** Returns the handles; later ones cover earlier ones. */
        List<SectionHandle> handles(List<SectionPlane> planes, ViewProjection projection);
    }

    /** Reads the planes in each frame, so the handles follow an undo or a typed number too. */
    private record Painter(SceneView view, Layout layout, SectionHandle.@Nullable Id highlighted)
            implements BiConsumer<ToolOverlay, ViewProjection> {
        @Override
        public void accept(ToolOverlay overlay, ViewProjection projection) {
            RenderSettings settings = view.settings();
            layout.drawFrames(overlay, settings.sections());
            for (SectionHandle handle : layout.handles(settings.sections(), projection)) {
                boolean lit = handle.id().equals(highlighted);
                handle.draw(overlay.inPixels()::triangle, lit);
                if (lit && handle.moves()) {
                    overlay.label(
                            MeasurementFormat.of(settings).length(handle.coordinate()),
                            handle.gizmo().pivot(),
                            1.3);
                }
            }
        }
    }

    /** Returns how planes show in a world of this extent. */
    abstract Layout layout(Bounds3 world);

    /** Returns the planes to begin with, given those that the view has and a box to cut, which is not empty. */
    abstract List<SectionPlane> firstPlanes(List<SectionPlane> planes, Bounds3 box, SceneCamera camera);

    /** Returns what becomes of a plane that the user has dragged to a place. */
    SectionPlane limit(List<SectionPlane> before, int index, SectionPlane dragged) {
        return dragged;
    }

    /** Called when the user takes a handle of a plane. */
    void taken(int index) {}

    final Bounds3 extent() {
        return extent;
    }

    final boolean isDragging() {
        return grab != null;
    }

    static List<SectionPlane> planes(ToolContext context) {
        return context.view().settings().sections();
    }

    /** Makes a change that is one step for undo. */
    static void commit(ToolContext context, List<SectionPlane> after) {
        var edit = new SectionEdit(planes(context), after);
        show(context, after);
        context.reportSectionEdit(edit);
    }

    private static void show(ToolContext context, List<SectionPlane> planes) {
        context.view().changeSettings(settings -> settings.withSections(planes));
    }

    @Override
    public void activate(ToolContext context) {
        view = context.view();
        measure(context);
        World world = context.view().world();
        context.compute(() -> world.selection().bounds(), selected -> {
            Bounds3 box = selected.radius() > 0 ? selected : extent;
            if (box.radius() > 0) {
                commit(context, firstPlanes(planes(context), box, context.view().camera()));
            }
        });
    }

    private void measure(ToolContext context) {
        measured = context.view().models();
        context.compute(context.view().world().root()::bounds, found -> extent = found);
    }

    private @Nullable SectionHandle handleAt(ToolEvent event) {
        double scale = event.projection().scale();
        double nearest = GRAB * scale;
        SectionHandle found = null;
        for (SectionHandle handle : layout(extent).handles(planes(event.context()), event.projection())) {
            var test = new HitTest(event.x(), event.y(), scale);
            handle.draw(test, false);
            if (test.distance() <= nearest) {
                nearest = test.distance();
                found = handle;
            }
        }
        highlighted = found == null ? null : found.id();
        return found;
    }

    @Override
    public void hover(ToolEvent event) {
        if (!measured.equals(event.context().view().models())) {
            measure(event.context());
        }
        handleAt(event);
    }

    @Override
    public void leave(ToolContext context) {
        if (grab == null) {
            highlighted = null;
        }
    }

    @Override
    public void press(ToolEvent event) {
        SectionHandle handle = event.button() == ViewInput.Button.LEFT ? handleAt(event) : null;
        if (handle != null) {
            grab = new Grab(handle, event.x(), event.y(), planes(event.context()));
            taken(handle.id().plane());
            event.capture();
        }
    }

    @Override
    public void drag(ToolEvent event) {
        Grab held = requireNonNull(grab);
        boolean stepped = event.modifiers().contains(ViewInput.Modifier.CONTROL);
        SectionPlane dragged = held.handle().drag(held.x(), held.y(), event.x(), event.y(), stepped);
        if (dragged != null) {
            int index = held.handle().id().plane();
            List<SectionPlane> planes = new ArrayList<>(held.before());
            planes.set(index, limit(held.before(), index, dragged));
            show(event.context(), planes);
        }
    }

    @Override
    public void release(ToolEvent event) {
        finish(event.context());
    }

    private void finish(ToolContext context) {
        if (grab != null) {
            context.reportSectionEdit(new SectionEdit(grab.before(), planes(context)));
            grab = null;
        }
    }

    @Override
    public void cancel(ToolContext context, CancelReason reason) {
        if (reason == CancelReason.FOCUS_LOST) {
            // The user did not ask to undo the drag, so it ends where it is.
            finish(context);
        } else if (grab != null) {
            show(context, grab.before());
            grab = null;
        }
        if (reason == CancelReason.WORLD_CHANGED) {
            measure(context);
        }
    }

    @Override
    public ToolCursor cursor() {
        return highlighted == null ? ToolCursor.DEFAULT : ToolCursor.MOVE;
    }

    @Override
    public void draw(ToolOverlay overlay) {
        if (view != null) {
            overlay.eachFrame(new Painter(view, layout(extent), highlighted));
        }
    }
}
