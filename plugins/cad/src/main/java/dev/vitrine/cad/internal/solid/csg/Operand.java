package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.PointWelder;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The union of some meshes, as faces that can be searched and a space that points are in or out of. */
final class Operand {
    /** A direction that no building's edges follow. */
    private static final Vector3dc RAY = new Vector3d(0.4371913, 0.5923717, 0.6767243).normalize();

    private static final Vector3dc INVERSE_RAY = new Vector3d(1).div(RAY, new Vector3d());

    final List<Face> faces = new ArrayList<>();
    final BoxTree<Triangle> tree;
    /** The edges at which the meshes are open. */
    private final List<Segment> gaps = new ArrayList<>();

    private final Budget budget;

    Operand(List<SolidMesh> meshes, double tolerance, Budget budget) {
        this.budget = budget;
        var all = new ArrayList<Triangle>();
        int shells = 0;
        for (SolidMesh mesh : meshes) {
            budget.spend(20L * mesh.triangleCount());
            var welder = new PointWelder(tolerance / 2);
            List<Triangle> triangles = weld(mesh, welder);
            shells = Shells.orient(triangles, welder.points().size(), shells, budget);
            findGaps(triangles, welder.points());
            all.addAll(triangles);
        }
        // The largest triangle of a face knows its plane best.
        all.sort(Comparator.comparingDouble(triangle -> -triangle.areaVector.lengthSquared()));
        for (Triangle triangle : all) {
            if (triangle.face == null && triangle.areaVector.length() > 1e-4 * tolerance * triangle.box.diagonal()) {
                faces.add(new Face(triangle, tolerance / 8));
            }
        }
        all.removeIf(triangle -> triangle.face == null);
        all.forEach(triangle -> triangle.box.grow(tolerance));
        tree = new BoxTree<>(all, triangle -> triangle.box, budget);
    }

    boolean isClosed() {
        return gaps.isEmpty();
    }

    boolean contains(Vector3dc point) {
        return depth(point) > 0;
    }

    /**
     * Returns how many solids a point is in, by its generalised winding number. That is the signed count of a ray's
     * crossings, corrected by the solid angle of a skirt that hangs from each open edge in the opposite direction.
     */
    int depth(Vector3dc point) {
        if (!tree.bounds().meets(new Box().add(point))) {
            return 0;
        }
        var winding = new double[1];
        var weights = new Vector3d();
        tree.search(box -> box.meetsRay(point, INVERSE_RAY), triangle -> {
            triangle.weights(point, RAY, weights);
            if (weights.x > 0 && weights.y > 0 && weights.z > 0 && triangle.reach(point, RAY) > 0) {
                winding[0] += Math.signum(triangle.areaVector.dot(RAY));
            }
        });
        budget.spend(2L * gaps.size());
        var a = new Vector3d();
        var b = new Vector3d();
        for (Segment gap : gaps) {
            gap.from().sub(point, a).normalize();
            gap.to().sub(point, b).normalize();
            double spread = 1 + a.dot(b) - a.dot(RAY) - b.dot(RAY);
            winding[0] -= Math.atan2(a.cross(b).dot(RAY), spread) / (2 * Math.PI);
        }
        // Just behind a flat sheet the number nears one half, and a sheet has no inside.
        return (int) Math.floor(winding[0] + 0.45);
    }

    private static List<Triangle> weld(SolidMesh mesh, PointWelder welder) {
        var pointOfVertex = new int[mesh.positions().length / 3];
        var normals = new Vector3dc[pointOfVertex.length];
        var position = new Vector3d();
        var triangles = new ArrayList<Triangle>(mesh.triangleCount());
        for (int t = 0; t < mesh.triangleCount(); t++) {
            var points = new int[3];
            var corners = new Vector3dc[3];
            var shading = new Vector3dc[3];
            for (int k = 0; k < 3; k++) {
                int vertex = mesh.indices()[3 * t + k];
                if (normals[vertex] == null) {
                    normals[vertex] = mesh.cornerNormal(3 * t + k, new Vector3d());
                    pointOfVertex[vertex] = welder.add(mesh.corner(3 * t + k, position));
                }
                points[k] = pointOfVertex[vertex];
                corners[k] = welder.points().get(points[k]);
                shading[k] = normals[vertex];
            }
            if (points[0] != points[1] && points[1] != points[2] && points[2] != points[0]) {
                triangles.add(new Triangle(points, corners, shading, mesh.styles()[t]));
            }
        }
        return triangles;
    }

    private void findGaps(List<Triangle> triangles, List<Vector3dc> points) {
        var edges = new ArrayList<Edge>();
        for (Triangle triangle : triangles) {
            for (int k = 0; k < 3; k++) {
                Triangle neighbour = triangle.neighbours[k];
                if (neighbour == null || neighbour.runs(triangle.points[k], triangle.points[(k + 1) % 3])) {
                    edges.add(triangle.side(k));
                }
            }
        }
        for (Edge edge : Edge.unmatched(edges)) {
            gaps.add(new Segment(points.get(edge.from()), points.get(edge.to())));
        }
    }
}
