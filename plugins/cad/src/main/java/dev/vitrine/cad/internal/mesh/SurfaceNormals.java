package dev.vitrine.cad.internal.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.mesh.OutlinePoint.AtPole;
import dev.vitrine.cad.internal.mesh.planar.HalfEdgeMesh;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Takes the normals of a curved face's points from its surface. */
final class SurfaceNormals {
    private static final double SMOOTH_COSINE = Math.cos(Math.toRadians(3));

    /** A part of a cell that leaves a point's normal as it is, but tells one side of a crease from the other. */
    private static final double HAIR = 1e-4;

    private final HalfEdgeMesh mesh;
    private final Surface surface;
    private final ParameterGrid grid;
    private final List<OutlinePoint> boundary;

    SurfaceNormals(HalfEdgeMesh mesh, FaceLayout layout) {
        this.mesh = mesh;
        surface = layout.outline().surface();
        grid = requireNonNull(layout.grid());
        boundary = layout.points();
    }

    /** Returns a normal for each point. */
    List<Vector3dc> ofPoints() {
        int[] leaving = new int[mesh.pointCount()];
        Arrays.fill(leaving, HalfEdgeMesh.NONE);
        for (int edge = 0; edge < mesh.halfEdgeCount(); edge++) {
            leaving[mesh.start(edge)] = edge;
        }
        List<Vector3dc> normals = new ArrayList<>();
        for (int point = 0; point < leaving.length; point++) {
            int edge = leaving[point];
            normals.add(
                    edge == HalfEdgeMesh.NONE
                            ? new Vector3d(0, 0, 1)
                            : atCorner(point, mesh.end(edge), mesh.apex(edge)));
        }
        return normals;
    }

    /** Takes a normal from just within a triangle, since the corner itself may be a pole, or on a crease. */
    private Vector3d atCorner(int point, int second, int third) {
        boolean atPole = point < boundary.size()
                && (boundary.get(point).side() instanceof AtPole
                        || boundary.get(Math.max(0, point - 1)).side() instanceof AtPole);
        for (double inwards : new double[] {atPole ? 0.02 : HAIR, 0.5}) {
            double[] xy = new double[2];
            Arrays.setAll(
                    xy,
                    axis -> (1 - inwards) * mesh.coordinate(point, axis)
                            + inwards * (mesh.coordinate(second, axis) + mesh.coordinate(third, axis)) / 2);
            Vector3d normal = at(xy[0], xy[1]);
            if (normal.isFinite()) {
                return normal;
            }
        }
        return new Vector3d(0, 0, 1);
    }

    private Vector3d at(double x, double y) {
        return surface.normal(grid.parameter(0, x), grid.parameter(1, y));
    }

    /** Returns whether the surface is folded along one of the grid's lines, as an extruded polyline is. */
    boolean hasCreases() {
        if (surface.shape().kind() != ExactShape.Kind.OTHER) {
            return false;
        }
        for (int axis = 0; axis < 2; axis++) {
            double level = grid.parameter(1 - axis, 0) / 2 + grid.parameter(1 - axis, grid.size(1 - axis)) / 2;
            for (int line = 1; line < grid.cells(axis); line++) {
                double before = grid.parameter(axis, line - HAIR);
                double after = grid.parameter(axis, line + HAIR);
                double cosine = axis == Surface.U
                        ? surface.normal(before, level).dot(surface.normal(after, level))
                        : surface.normal(level, before).dot(surface.normal(level, after));
                if (cosine < SMOOTH_COSINE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Gives the triangles on each side of a crease vertices of their own, which are added to the lists. */
    void splitAtCreases(int[] indices, List<Vector3dc> positions, List<Vector3dc> normals) {
        int[] points = indices.clone();
        Map<Integer, List<Integer>> copies = new HashMap<>();
        for (int corner = 0; corner < points.length; corner++) {
            int point = points[corner];
            int next = HalfEdgeMesh.next(corner);
            Vector3d normal = atCorner(point, points[next], points[HalfEdgeMesh.next(next)]);
            List<Integer> vertices = copies.computeIfAbsent(point, first -> new ArrayList<>(List.of(first)));
            indices[corner] = vertices.stream()
                    .filter(vertex -> normals.get(vertex).dot(normal) >= SMOOTH_COSINE)
                    .findFirst()
                    .orElse(positions.size());
            if (indices[corner] == positions.size()) {
                vertices.add(positions.size());
                positions.add(positions.get(point));
                normals.add(normal);
            }
        }
    }
}
