package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.mesh.FaceMesh.EdgeRun;
import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Joins the meshes of faces into a geometry that knows its faces and edges. */
public final class BrepGeometry {
    private BrepGeometry() {}

    /**
     * Makes the geometry.
     *
     * @param origin what is taken from every position, for the geometry's node to put back
     * @return null if the faces have no triangles
     */
    public static @Nullable Geometry of(List<FaceMesh> meshes, Vector3dc origin) {
        List<FaceMesh> shown =
                meshes.stream().filter(mesh -> mesh.indices().length > 0).toList();
        if (shown.isEmpty()) {
            return null;
        }
        float[] positions = new float
                [shown.stream().mapToInt(mesh -> mesh.positions().length).sum()];
        float[] normals = new float[positions.length];
        int[] indices =
                new int[shown.stream().mapToInt(mesh -> mesh.indices().length).sum()];
        List<BrepFace> faces = new ArrayList<>();
        Map<Edge, BrepEdge> edges = new LinkedHashMap<>();
        int vertices = 0;
        int corners = 0;
        for (FaceMesh mesh : shown) {
            int base = vertices;
            double[] own = mesh.positions();
            for (int i = 0; i < own.length; i++) {
                positions[3 * base + i] = (float) (own[i] - origin.get(i % 3));
            }
            System.arraycopy(mesh.normals(), 0, normals, 3 * base, own.length);
            ExactShape surface = moved(mesh.face().surface().shape(), origin);
            faces.add(new BrepFace(mesh.face().id(), corners / 3, mesh.indices().length / 3, surface));
            for (int index : mesh.indices()) {
                indices[corners++] = base + index;
            }
            for (EdgeRun run : mesh.runs()) {
                edges.computeIfAbsent(
                        run.edge(),
                        edge -> new BrepEdge(
                                edge.id(),
                                Arrays.stream(run.vertices())
                                        .map(vertex -> base + vertex)
                                        .toArray(),
                                moved(edge.shape(), origin),
                                mesh.isTangent(edge)));
            }
            vertices += own.length / 3;
        }
        return Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .normals(normals)
                .indices(indices)
                .brep(faces, List.copyOf(edges.values()))
                .build();
    }

    private static ExactShape moved(ExactShape shape, Vector3dc origin) {
        return shape.kind() == ExactShape.Kind.OTHER || origin.lengthSquared() == 0
                ? shape
                : new ExactShape(
                        shape.kind(), shape.origin().sub(origin, new Vector3d()), shape.axis(), shape.radius());
    }
}
