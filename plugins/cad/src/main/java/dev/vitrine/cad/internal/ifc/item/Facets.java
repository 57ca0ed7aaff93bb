package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.solid.Creases;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.SolidMeshBuilder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3dc;

/** Collects the flat faces of one shell or face set. */
final class Facets {
    /** With fewer triangles nothing round is meant, and a roof's shallow ridge should stay sharp. */
    private static final int FEWEST_TO_SMOOTH = 40;

    /** Just above the turn of a polygon with twelve sides. */
    private static final double CREASE = Math.toRadians(31);

    private final SolidMeshBuilder builder = new SolidMeshBuilder();
    private final Set<Set<Vector3dc>> outlines = new HashSet<>();

    /** Adds a face, unless another has its corners: some exporters write each face twice, once for each side. */
    void add(List<List<Vector3dc>> rings, int style) {
        if (rings.get(0).size() >= 3 && outlines.add(new HashSet<>(rings.get(0)))) {
            builder.polygon(rings, style);
        }
    }

    SolidMesh build() {
        SolidMesh mesh = builder.build();
        return mesh.triangleCount() < FEWEST_TO_SMOOTH ? mesh : Creases.smooth(mesh, CREASE);
    }
}
