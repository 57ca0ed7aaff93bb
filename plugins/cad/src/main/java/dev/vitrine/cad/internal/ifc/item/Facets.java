package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.solid.Creases;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.SolidMeshBuilder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Collects the flat faces of one shell or face set. */
final class Facets {
    /** With fewer triangles nothing round is meant, and a roof's shallow ridge should stay sharp. */
    private static final int FEWEST_TO_SMOOTH = 40;

    /** Just above the turn of a polygon with twelve sides. */
    private static final double CREASE = Math.toRadians(31);

    private static final double LEAST_COSINE = 0.7;

    private final SolidMeshBuilder builder = new SolidMeshBuilder();
    private final Set<Set<Vector3dc>> outlines = new HashSet<>();
    private boolean isShaded;

    /** Adds a face, unless another has its corners: some exporters write each face twice, once for each side. */
    void add(List<List<Vector3dc>> rings, int style) {
        if (rings.get(0).size() >= 3 && outlines.add(new HashSet<>(rings.get(0)))) {
            builder.polygon(rings, style);
        }
    }

    /** Adds a triangle with the file's normals. One that is zero or far from the triangle's own gives way to that. */
    void addShaded(List<Vector3dc> corners, List<Vector3d> normals, int style) {
        isShaded = true;
        Vector3d flat = Plane.areaVector(corners);
        if (flat.lengthSquared() > 0 && outlines.add(new HashSet<>(corners))) {
            flat.normalize();
            var vertices = new int[3];
            for (int k = 0; k < 3; k++) {
                Vector3d given = normals.get(k).normalize();
                vertices[k] = builder.vertex(corners.get(k), given.dot(flat) > LEAST_COSINE ? given : flat);
            }
            builder.triangle(vertices[0], vertices[1], vertices[2], style);
        }
    }

    SolidMesh build() {
        SolidMesh mesh = builder.build();
        return isShaded || mesh.triangleCount() < FEWEST_TO_SMOOTH ? mesh : Creases.smooth(mesh, CREASE);
    }
}
