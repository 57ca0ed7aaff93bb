package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.internal.tool.builtin.SectionHandle.Kind;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Shows a frame and a knob for each section plane, and for the current one an arrow that moves it and rings that turn it. */
public final class SectionPlaneTool extends SectionTool {
    /** A plane on a face lies this part of the world's radius beneath it, where it does not flicker against it. */
    private static final double INSET = 1e-4;

    private int current;
    private UpAxis up = UpAxis.Y;

    private record Gizmos(Bounds3 world, UpAxis up, int chosen) implements Layout {
        @Override
        public void drawFrames(ToolOverlay overlay, List<SectionPlane> planes) {
            for (int i = 0; i < planes.size() && !world.isEmpty(); i++) {
                boolean isCurrent = i == Math.min(chosen, planes.size() - 1);
                SectionFrame.covering(planes.get(i), world, up)
                        .draw(overlay, isCurrent ? 2 : 1, isCurrent ? OverlayColors.axis(2) : Rgba.WHITE);
            }
        }

        @Override
        public List<SectionHandle> handles(List<SectionPlane> planes, ViewProjection projection) {
            List<SectionHandle> handles = new ArrayList<>();
            for (int i = 0; i < planes.size(); i++) {
                SectionPlane plane = planes.get(i);
                SectionFrame frame = SectionFrame.covering(plane, world, up);
                // A plane's own point may lie far from the model, as the origin does for a site.
                Vector3d point = SectionFrame.point(plane);
                var gizmo = new Handles(
                        projection, world.isEmpty() || frame.covers(point) ? point : frame.center(), frame.axes());
                boolean isCurrent = i == Math.min(chosen, planes.size() - 1);
                for (Kind kind : Kind.values()) {
                    if (gizmo.arm() > 0 && (isCurrent || kind == Kind.KNOB)) {
                        handles.add(new SectionHandle(new SectionHandle.Id(i, kind), plane, gizmo, color(kind)));
                    }
                }
            }
            return handles;
        }

        private static Rgba color(Kind kind) {
            return switch (kind) {
                case FIRST_RING -> OverlayColors.axis(0);
                case SECOND_RING -> OverlayColors.axis(1);
                case ARROW -> OverlayColors.axis(2);
                case KNOB -> Rgba.WHITE;
            };
        }
    }

    @Override
    public void activate(ToolContext context) {
        up = context.view().camera().upAxis();
        super.activate(context);
    }

    @Override
    Layout layout(Bounds3 world) {
        return new Gizmos(world, up, current);
    }

    /** With no plane yet, one cuts the nearer half away, across the axis that is nearest to the line of sight. */
    @Override
    List<SectionPlane> firstPlanes(List<SectionPlane> planes, Bounds3 box, SceneCamera camera) {
        if (!planes.isEmpty()) {
            return planes;
        }
        Vector3d back = camera.position(new Vector3d()).sub(camera.target(new Vector3d()));
        int axis = back.maxComponent();
        return List.of(SectionPlane.of(box.center(new Vector3d()), new Vector3d().setComponent(axis, back.get(axis))));
    }

    @Override
    void taken(int index) {
        current = index;
    }

    @Override
    public void click(ToolEvent event, int count) {
        if (count == 2 && event.button() == ViewInput.Button.LEFT) {
            event.pick(
                    found -> found.filter(pick -> !pick.isSectionCap()).ifPresent(pick -> add(event.context(), pick)));
        }
    }

    /** Where the view can have no more planes, the new one takes the current one's place. */
    private void add(ToolContext context, ViewPick face) {
        List<SectionPlane> planes = new ArrayList<>(planes(context));
        if (planes.size() == RenderSettings.maxSections()) {
            planes.remove(Math.min(current, planes.size() - 1));
        }
        current = planes.size();
        planes.add(SectionPlane.of(
                face.point().fma(-INSET * extent().radius(), face.normal(), new Vector3d()), face.normal()));
        commit(context, planes);
    }

    @Override
    public boolean key(ToolEvent event, ViewInput.Key key) {
        List<SectionPlane> planes = new ArrayList<>(planes(event.context()));
        if (!key.down() || !key.modifiers().isEmpty() || planes.isEmpty() || isDragging()) {
            return false;
        }
        int index = Math.min(current, planes.size() - 1);
        SectionPlane plane = planes.get(index);
        switch (key.key()) {
            case "X" ->
                planes.set(
                        index,
                        SectionPlane.of(SectionFrame.point(plane), new Vector3d().sub(SectionFrame.normal(plane))));
            case "DELETE", "BACK_SPACE" -> planes.remove(index);
            default -> {
                return false;
            }
        }
        commit(event.context(), planes);
        return true;
    }
}
