package dev.vitrine.studio.workspace;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The section planes that the studio's controls reach: one across each axis, which is 0 for X. Others stay as they are. */
public final class Sections {
    private final Workspace workspace;

    public Sections(Workspace workspace) {
        this.workspace = workspace;
    }

    public boolean cuts(int axis) {
        return plane(axis) != null;
    }

    /** Cuts through the middle, taking away the half that faces the camera; or ends that cut. */
    public void setCut(int axis, boolean on) {
        SceneCamera camera = workspace.mainView().camera();
        boolean fromAbove = camera.position(new Vector3d())
                        .sub(camera.target(new Vector3d()))
                        .get(axis)
                >= 0;
        replace(axis, on ? across(axis, place(axis, 0.5), fromAbove) : null);
    }

    /** Ends all cuts, or if there are none, makes the one that best faces the camera. */
    public void toggle() {
        SceneCamera camera = workspace.mainView().camera();
        if (workspace.document().settings().sections().isEmpty()) {
            setCut(
                    camera.position(new Vector3d())
                            .sub(camera.target(new Vector3d()))
                            .maxComponent(),
                    true);
        } else {
            workspace.document().settings().setSections(List.of());
        }
    }

    /** Returns how far through the scene's box a cut lies, from 0 to 1. */
    public double share(int axis) {
        SectionPlane plane = plane(axis);
        double length = place(axis, 1) - place(axis, 0);
        return plane == null || !(length > 0) ? 0.5 : (point(plane).get(axis) - place(axis, 0)) / length;
    }

    public void slide(int axis, double share) {
        workspace.adjust("Move Section", () -> move(axis, place(axis, share)));
    }

    /** Returns a cut's coordinate in the unit of the panels, to about a millionth of the scene's size. */
    public double position(int axis) {
        SectionPlane plane = plane(axis);
        double factor = workspace.units().factor();
        double exact = plane == null ? 0 : point(plane).get(axis) * factor;
        double size = (place(axis, 1) - place(axis, 0)) * factor;
        double steps = Math.pow(10, 6 - Math.ceil(Math.log10(size)));
        return size > 0 ? Math.rint(exact * steps) / steps : exact;
    }

    /** Moves a cut to a coordinate in the unit of the panels. */
    public void setPosition(int axis, double position) {
        workspace
                .document()
                .edit(
                        "Move Section",
                        () -> move(axis, position / workspace.units().factor()));
    }

    private void move(int axis, double place) {
        SectionPlane plane = plane(axis);
        if (plane != null) {
            replace(axis, across(axis, place, normal(plane).get(axis) > 0));
        }
    }

    public void flip(int axis) {
        SectionPlane plane = plane(axis);
        if (plane != null) {
            workspace
                    .document()
                    .edit(
                            "Flip Section",
                            () -> replace(
                                    axis,
                                    across(
                                            axis,
                                            point(plane).get(axis),
                                            normal(plane).get(axis) < 0)));
        }
    }

    private @Nullable SectionPlane plane(int axis) {
        return workspace.document().settings().sections().stream()
                .filter(plane -> Math.abs(normal(plane).get(axis)) == 1)
                .findFirst()
                .orElse(null);
    }

    private void replace(int axis, @Nullable SectionPlane next) {
        List<SectionPlane> planes =
                new ArrayList<>(workspace.document().settings().sections());
        planes.remove(plane(axis));
        if (next != null && planes.size() < RenderSettings.maxSections()) {
            planes.add(next);
        }
        workspace.document().settings().setSections(planes);
    }

    private double place(int axis, double share) {
        Bounds3 box = workspace.document().restBounds();
        return box.center(new Vector3d()).get(axis)
                + (share - 0.5) * box.size(new Vector3d()).get(axis);
    }

    private static SectionPlane across(int axis, double place, boolean cutsAbove) {
        return SectionPlane.of(
                new Vector3d().setComponent(axis, place), new Vector3d().setComponent(axis, cutsAbove ? 1 : -1));
    }

    private static Vector3d point(SectionPlane plane) {
        return new Vector3d(plane.x(), plane.y(), plane.z());
    }

    private static Vector3d normal(SectionPlane plane) {
        return new Vector3d(plane.normalX(), plane.normalY(), plane.normalZ());
    }
}
