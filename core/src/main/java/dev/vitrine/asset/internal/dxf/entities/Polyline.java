package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.drawing.Colors;
import dev.vitrine.asset.internal.dxf.groups.Groups;
import dev.vitrine.asset.internal.mesh.IntList;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A POLYLINE, which gathers the VERTEX records that follow it: a 2D or 3D polyline, a polygon mesh or a polyface mesh. */
final class Polyline {
    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int POLYGON_MESH = 16;
    private static final int CLOSED_ACROSS = 32;
    private static final int POLYFACE_MESH = 64;

    // The flags of a vertex.
    private static final int FITTED = 8;
    private static final int SPLINE_FRAME = 16;
    private static final int MESH_VERTEX = 64;
    private static final int POLYFACE_VERTEX = 128;

    /** A face is kept as its colour and four corners. */
    private static final int FACE_INTS = 5;

    private int flags;
    private final int color;
    private final Ocs ocs;
    private final double elevation;
    private final double startWidth;
    private final double endWidth;
    private final int[] meshSize;
    private final int[] fittedSize;
    private final List<Vector3d> points = new ArrayList<>();
    private final List<Vector3d> frame = new ArrayList<>();
    private final IntList faces = new IntList();
    private @Nullable FlatPolyline flat;
    private boolean fitted;

    Polyline(Groups entity) {
        flags = entity.integer(70);
        color = Colors.of(entity);
        ocs = new Ocs(entity);
        elevation = entity.number(30, entity.number(38));
        startWidth = entity.number(40);
        endWidth = entity.number(41);
        meshSize = new int[] {entity.integer(71), entity.integer(72)};
        fittedSize = new int[] {entity.integer(73), entity.integer(74)};
    }

    void add(Groups vertex) {
        if (vertex.flag(70, POLYFACE_VERTEX) && !is(POLYGON_MESH)) {
            flags |= POLYFACE_MESH;
        }
        if (is(POLYFACE_MESH) && vertex.integer(71) != 0 && !vertex.flag(70, MESH_VERTEX)) {
            int own = Colors.of(vertex);
            faces.add(own == Colors.BY_LAYER ? color : own);
            for (int code = 71; code <= 74; code++) {
                // A negative number only hides an edge.
                faces.add(Math.abs(vertex.integer(code)));
            }
        } else if (vertex.flag(70, SPLINE_FRAME) && !is(POLYFACE_MESH)) {
            frame.add(vertex.point(10));
        } else {
            fitted |= vertex.flag(70, FITTED);
            points.add(vertex.point(10));
            if (!is(SPATIAL | POLYGON_MESH | POLYFACE_MESH)) {
                if (flat == null) {
                    flat = new FlatPolyline(elevation != 0 ? elevation : vertex.number(30), is(CLOSED));
                }
                flat.add(vertex, startWidth, endWidth);
            }
        }
    }

    void draw(Pen pen) {
        if (points.isEmpty() && !frame.isEmpty()) {
            pen.simplified("as its spline's control points");
            points.addAll(is(SPATIAL | POLYGON_MESH) ? frame : ocs.toWorld(frame));
        }
        if (is(POLYFACE_MESH)) {
            drawFaces(pen);
        } else if (is(POLYGON_MESH)) {
            int[] size = fitted ? fittedSize : meshSize;
            drawGrid(size[0], size[1], pen);
        } else if (flat != null && (elevation != 0 || isLevel())) {
            flat.draw(ocs, pen);
        } else {
            pen.line(flat == null ? points : ocs.toWorld(points), is(CLOSED));
        }
    }

    /** Some exporters forget to flag a polyline in space as one. */
    private boolean isLevel() {
        return points.stream().allMatch(point -> point.z == points.get(0).z);
    }

    private void drawFaces(Pen pen) {
        if (faces.isEmpty() && !points.isEmpty()) {
            pen.damaged();
        }
        for (int face = 0; face < faces.size(); face += FACE_INTS) {
            var corners = new ArrayList<Vector3d>(4);
            boolean sound = true;
            for (int i = face + 1; i < face + FACE_INTS && faces.get(i) != 0; i++) {
                sound &= faces.get(i) > 0 && faces.get(i) <= points.size();
                if (sound) {
                    corners.add(points.get(faces.get(i) - 1));
                }
            }
            if (sound) {
                pen.setColor(faces.get(face));
                pen.face(corners);
            } else {
                pen.damaged();
            }
        }
    }

    private void drawGrid(int rows, int columns, Pen pen) {
        if (rows < 2 || columns < 2 || (long) rows * columns != points.size()) {
            pen.damaged();
            return;
        }
        for (int row = 0; row < (is(CLOSED) ? rows : rows - 1); row++) {
            int here = row * columns;
            int below = (row + 1) % rows * columns;
            for (int column = 0; column < (is(CLOSED_ACROSS) ? columns : columns - 1); column++) {
                int next = (column + 1) % columns;
                pen.face(List.of(
                        points.get(here + column),
                        points.get(below + column),
                        points.get(below + next),
                        points.get(here + next)));
            }
        }
    }

    private boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }
}
