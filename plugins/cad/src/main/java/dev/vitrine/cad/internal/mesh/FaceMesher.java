package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.mesh.FaceMesh.EdgeRun;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Along;
import dev.vitrine.cad.internal.mesh.planar.HalfEdgeMesh;
import dev.vitrine.cad.internal.mesh.planar.PolygonTriangulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector2d;
import org.joml.Vector3dc;

/** Triangulates a face that has been laid out. */
final class FaceMesher {
    private FaceMesher() {}

    static FaceMesh mesh(FaceLayout layout, Tolerance tolerance) {
        int[][] rings = mergedRings(layout);
        var mesh = new HalfEdgeMesh(layout.xy(), PolygonTriangulator.triangulate(layout.xy(), rings), rings);
        List<Vector3dc> positions = new ArrayList<>();
        layout.points().forEach(point -> positions.add(point.position()));
        List<Vector3dc> normals;
        int[] indices;
        if (layout.grid() == null) {
            normals = Collections.nCopies(
                    positions.size(), layout.outline().surface().normal(0, 0));
            indices = triangles(mesh, positions);
        } else {
            var refiner = new SurfaceRefiner(mesh, layout, positions);
            refiner.refine(tolerance);
            var surface = new SurfaceNormals(mesh, layout);
            normals = surface.ofPoints();
            boolean creased = surface.hasCreases();
            if (!creased) {
                refiner.alignWith(normals);
            }
            indices = triangles(mesh, positions);
            if (creased) {
                surface.splitAtCreases(indices, positions, normals);
            }
        }
        double[] coordinates = new double[3 * positions.size()];
        float[] directions = new float[coordinates.length];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = positions.get(i / 3).get(i % 3);
            directions[i] = (float) normals.get(i / 3).get(i % 3);
            if (!(Math.abs(coordinates[i]) < 1e30)) {
                throw new GeometryException("it has a point that is too far away");
            }
        }
        Face face = layout.outline().face();
        var result = new FaceMesh(face, coordinates, directions, indices, runs(layout, rings, mesh));
        if (!face.sameSense()) {
            result.flip();
        }
        return result;
    }

    /** Returns the rings with one number for all the points that are in the same place. */
    private static int[][] mergedRings(FaceLayout layout) {
        Map<Vector2d, Integer> first = new HashMap<>();
        double[] xy = layout.xy();
        return Arrays.stream(layout.rings())
                .map(ring -> Arrays.stream(ring)
                        .map(point ->
                                first.computeIfAbsent(new Vector2d(xy[2 * point], xy[2 * point + 1]), place -> point))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Leaves out the triangles that have two corners at a pole. */
    private static int[] triangles(HalfEdgeMesh mesh, List<Vector3dc> positions) {
        int[] indices = new int[mesh.halfEdgeCount()];
        int count = 0;
        for (int edge = 0; edge < indices.length; edge += 3) {
            Vector3dc a = positions.get(mesh.start(edge));
            Vector3dc b = positions.get(mesh.end(edge));
            Vector3dc c = positions.get(mesh.apex(edge));
            if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
                indices[count++] = mesh.start(edge);
                indices[count++] = mesh.end(edge);
                indices[count++] = mesh.apex(edge);
            }
        }
        return Arrays.copyOf(indices, count);
    }

    private static List<EdgeRun> runs(FaceLayout layout, int[][] merged, HalfEdgeMesh mesh) {
        Set<Long> boundary = new HashSet<>();
        for (int edge = 0; edge < mesh.halfEdgeCount(); edge++) {
            if (mesh.twin(edge) == HalfEdgeMesh.NONE) {
                boundary.add(HalfEdgeMesh.key(mesh.start(edge), mesh.end(edge)));
            }
        }
        Map<Along, EdgeRun> runs = new LinkedHashMap<>();
        for (int r = 0; r < merged.length; r++) {
            int[] ring = merged[r];
            for (int i = 0; i < ring.length; i++) {
                if (layout.points().get(layout.rings()[r][i]).side() instanceof Along side) {
                    int from = ring[i];
                    int to = ring[(i + 1) % ring.length];
                    EdgeRun run = runs.computeIfAbsent(new Along(side.edge(), 0, side.forward()), key -> {
                        int[] vertices = new int[side.edge().sides() + 1];
                        Arrays.fill(vertices, from);
                        boolean asGiven = boundary.contains(HalfEdgeMesh.key(from, to))
                                == layout.outline().face().sameSense();
                        return new EdgeRun(side.edge().edge(), vertices, asGiven == side.forward());
                    });
                    run.vertices()[side.index()] = side.forward() ? from : to;
                    run.vertices()[side.index() + 1] = side.forward() ? to : from;
                }
            }
        }
        return List.copyOf(runs.values());
    }
}
