package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Shows six section planes as a box, at any angle, with a knob on each face that moves it. */
public final class SectionBoxTool extends SectionTool {
    private static final int FACES = 6;

    /** A new box clears what it encloses by this part of its radius, so that no surface flickers in a face. */
    private static final double MARGIN = 0.02;

    /** A drag leaves at least this part of the box's thickness. */
    private static final double THINNEST = 0.01;

    private static final double SQUARE = 1e-6;

    private record Faces() implements Layout {
        @Override
        public void drawFrames(ToolOverlay overlay, List<SectionPlane> planes) {
            faces(planes).forEach(face -> face.draw(overlay, 1.5, Rgba.WHITE));
        }

        @Override
        public List<SectionHandle> handles(List<SectionPlane> planes, ViewProjection projection) {
            List<SectionFrame> faces = faces(planes);
            List<SectionHandle> handles = new ArrayList<>();
            for (int i = 0; i < faces.size(); i++) {
                var gizmo = new Handles(
                        projection, faces.get(i).center(), faces.get(i).axes());
                Vector3d normal = SectionFrame.normal(planes.get(i));
                int axis = normal.maxComponent();
                Rgba color =
                        normal.dot(gizmo.towardsEye()) < 0 ? OverlayColors.faintAxis(axis) : OverlayColors.axis(axis);
                if (gizmo.arm() > 0) {
                    handles.add(new SectionHandle(
                            new SectionHandle.Id(i, SectionHandle.Kind.KNOB), planes.get(i), gizmo, color));
                }
            }
            // Of two knobs in one place, the nearer is taken.
            handles.sort(Comparator.comparingDouble(handle -> handle.gizmo()
                    .pivot()
                    .dot(projection.towardsEye(faces.get(0).center(), new Vector3d()))));
            return handles;
        }
    }

    /** Returns a face for each plane, or none unless the planes enclose a box. */
    private static List<SectionFrame> faces(List<SectionPlane> planes) {
        if (planes.size() != FACES || !IntStream.range(0, FACES).allMatch(i -> isFace(planes, i))) {
            return List.of();
        }
        Vector3d center = SectionFrame.point(planes.get(0));
        for (int i = 0; i < FACES; i++) {
            center.fma(-planes.get(i).distance(center) - thickness(planes, i) / 2, SectionFrame.normal(planes.get(i)));
        }
        return IntStream.range(0, FACES).mapToObj(i -> face(planes, i, center)).toList();
    }

    private static boolean isFace(List<SectionPlane> planes, int index) {
        Vector3d normal = SectionFrame.normal(planes.get(index));
        long square = planes.stream()
                .filter(other -> Math.abs(SectionFrame.normal(other).dot(normal)) < SQUARE)
                .count();
        return square == 4 && thickness(planes, index) > 0;
    }

    private static SectionFrame face(List<SectionPlane> planes, int index, Vector3dc center) {
        Vector3d normal = SectionFrame.normal(planes.get(index));
        int side = IntStream.range(0, FACES)
                .filter(i -> Math.abs(SectionFrame.normal(planes.get(i)).dot(normal)) < SQUARE)
                .findFirst()
                .orElseThrow();
        Vector3d across = SectionFrame.normal(planes.get(side));
        Vector3d along = normal.cross(across, new Vector3d());
        return new SectionFrame(
                center.fma(thickness(planes, index) / 2, normal, new Vector3d()),
                new Matrix3d(across, along, normal),
                thickness(planes, side) / 2,
                thickness(planes, facing(planes, along)) / 2);
    }

    /** Returns how far the opposite plane lies behind this one; 0 if there is none. */
    private static double thickness(List<SectionPlane> planes, int index) {
        int opposite = facing(planes, SectionFrame.normal(planes.get(index)).negate());
        return opposite < 0 ? 0 : -planes.get(index).distance(SectionFrame.point(planes.get(opposite)));
    }

    /** Returns the place of the plane with this normal, or -1. */
    private static int facing(List<SectionPlane> planes, Vector3dc normal) {
        return IntStream.range(0, planes.size())
                .filter(i -> SectionFrame.normal(planes.get(i)).dot(normal) > 1 - SQUARE)
                .findFirst()
                .orElse(-1);
    }

    @Override
    Layout layout(Bounds3 world) {
        return new Faces();
    }

    @Override
    List<SectionPlane> firstPlanes(List<SectionPlane> planes, Bounds3 box, SceneCamera camera) {
        if (!faces(planes).isEmpty()) {
            return planes;
        }
        double gap = box.radius() * MARGIN;
        return SectionPlane.box(new Bounds3(
                box.minX() - gap,
                box.minY() - gap,
                box.minZ() - gap,
                box.maxX() + gap,
                box.maxY() + gap,
                box.maxZ() + gap));
    }

    @Override
    SectionPlane limit(List<SectionPlane> before, int index, SectionPlane dragged) {
        Vector3d point = SectionFrame.point(dragged);
        Vector3d normal = SectionFrame.normal(dragged);
        double beyond = -before.get(index).distance(point) - thickness(before, index) * (1 - THINNEST);
        return beyond > 0 ? SectionPlane.of(point.fma(beyond, normal), normal) : dragged;
    }
}
