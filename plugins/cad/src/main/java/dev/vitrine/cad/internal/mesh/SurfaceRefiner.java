package dev.vitrine.cad.internal.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.mesh.planar.HalfEdgeMesh;
import dev.vitrine.cad.internal.part21.Parallel;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Fits a curved face's triangulation to its surface, and gives each new point its position. */
final class SurfaceRefiner {
    /** Sides and triangles that are smaller than this part of a cell are not divided. */
    private static final double FINEST = 0.03;

    /** A triangle whose normal is further than this from the surface's is worth a flip. */
    private static final double ALIGNED_COSINE = 0.95;

    private final HalfEdgeMesh mesh;
    private final Surface surface;
    private final ParameterGrid grid;
    private final List<Vector3dc> positions;

    /** The surface's own points, from which those of the edges may stray by the file's precision. */
    private final List<Vector3dc> onSurface = new ArrayList<>();

    /** Takes the list of the boundary's positions, and adds to it. */
    SurfaceRefiner(HalfEdgeMesh mesh, FaceLayout layout, List<Vector3dc> positions) {
        this.mesh = mesh;
        this.positions = positions;

        surface = layout.outline().surface();
        grid = requireNonNull(layout.grid());
        layout.points().forEach(point -> onSurface.add(surface.point(point.u(), point.v())));
    }

    void refine(Tolerance ofCurves) {

        GridFill.fill(mesh, grid);
        placeNewPoints();
        int limit = 3 * mesh.pointCount() + 100;
        for (int triangle = mesh.pollChanged();
                triangle != HalfEdgeMesh.NONE && mesh.pointCount() < limit;
                triangle = mesh.pollChanged()) {
            Parallel.checkCancelled();
            divideIfCoarse(triangle, 2 * ofCurves.chord());
        }
    }

    /** A triangle that is good in the grid may be a sliver in space, and stand across the surface like a fin. */
    void alignWith(List<Vector3dc> normals) {
        for (int pass = 0; pass < 8; pass++) {
            if (!flipAskewTriangles(normals)) {
                break;
            }
        }
    }

    private void placeNewPoints() {
        for (int point = positions.size(); point < mesh.pointCount(); point++) {
            Vector3d position = surface.point(
                    grid.parameter(0, mesh.coordinate(point, 0)), grid.parameter(1, mesh.coordinate(point, 1)));
            positions.add(position);
            onSurface.add(position);
        }
    }

    private void divideIfCoarse(int triangle, double chord) {
        int worst = HalfEdgeMesh.NONE;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            int twin = mesh.twin(edge);
            // A side whose other triangle is still waiting will be judged with that.
            if (twin != HalfEdgeMesh.NONE
                    && !mesh.isWaiting(twin / 3)
                    && (worst == HalfEdgeMesh.NONE || mesh.length(edge) > mesh.length(worst))
                    && isCoarse(edge, chord)) {
                worst = edge;
            }
        }
        if (worst != HalfEdgeMesh.NONE) {
            mesh.insert(triangle, middle(worst, 0), middle(worst, 1));
            placeNewPoints();
        }
    }

    private double middle(int edge, int axis) {
        return (mesh.coordinate(mesh.start(edge), axis) + mesh.coordinate(mesh.end(edge), axis)) / 2;
    }

    private boolean isCoarse(int edge, double chord) {
        int from = mesh.start(edge);
        int to = mesh.end(edge);
        double span = Math.max(
                Math.abs(mesh.coordinate(from, 0) - mesh.coordinate(to, 0)),
                Math.abs(mesh.coordinate(from, 1) - mesh.coordinate(to, 1)));
        if (span < 4 * FINEST || Math.min(mesh.height(edge), mesh.height(mesh.twin(edge))) < 1e-3 * FINEST) {
            return false;
        }
        if (span > FaceLayout.LONGEST_SIDE + 0.25) {
            return true;
        }
        double u = grid.parameter(0, middle(edge, 0));
        double v = grid.parameter(1, middle(edge, 1));
        Vector3d miss =
                onSurface.get(from).lerp(onSurface.get(to), 0.5, new Vector3d()).sub(surface.point(u, v));
        return miss.length() > chord && Math.abs(miss.dot(surface.normal(u, v))) > chord;
    }

    private boolean flipAskewTriangles(List<Vector3dc> normals) {
        boolean flipped = false;
        for (int first = 0; first < mesh.halfEdgeCount(); first += 3) {
            double own = alignment(normals, mesh.start(first), mesh.end(first), mesh.apex(first));
            for (int edge = first; edge < first + 3 && own < ALIGNED_COSINE; edge++) {
                int twin = mesh.twin(edge);
                if (twin == HalfEdgeMesh.NONE || !mesh.canFlip(edge)) {
                    continue;
                }
                int left = mesh.apex(edge);
                int right = mesh.apex(twin);
                double before = Math.min(own, alignment(normals, mesh.end(edge), mesh.start(edge), right));
                double after = Math.min(
                        alignment(normals, left, right, mesh.end(edge)),
                        alignment(normals, right, left, mesh.start(edge)));
                if (after > before + 1e-3) {
                    mesh.flip(edge);
                    flipped = true;
                    break;
                }
            }
        }
        return flipped;
    }

    /** Returns the least cosine between a triangle's normal and the surface's at its corners; 1 if it has no area. */
    private double alignment(List<Vector3dc> normals, int a, int b, int c) {
        Vector3d normal = positions
                .get(b)
                .sub(positions.get(a), new Vector3d())
                .cross(positions.get(c).sub(positions.get(a), new Vector3d()));
        double length = normal.length();
        if (length == 0 || positions.get(b).equals(positions.get(c))) {
            return 1;
        }
        return Math.min(normal.dot(normals.get(a)), Math.min(normal.dot(normals.get(b)), normal.dot(normals.get(c))))
                / length;
    }
}
