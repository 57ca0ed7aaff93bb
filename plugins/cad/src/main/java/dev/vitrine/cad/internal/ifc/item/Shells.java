package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3dc;

/** Meshes boundary representations and surface models. */
final class Shells {
    private final AdvancedFaces advanced;
    private final Styles styles;
    private final Failures failures;

    Shells(AdvancedFaces advanced, Styles styles, Failures failures) {
        this.advanced = advanced;
        this.styles = styles;
        this.failures = failures;
    }

    SolidMesh solid(Entity brep) {
        var shells = new ArrayList<>(List.of(shell(brep.ref(0))));
        for (Entity cavity : brep.refs(1)) {
            shells.add(shell(cavity).flipped());
        }
        return SolidMesh.join(shells);
    }

    /** Meshes a shell; a closed one so that it faces outward. */
    SolidMesh shell(Entity shell) {
        Parameters list = shell.list(0);
        var faces = new ArrayList<Entity>(list.size());
        for (int i = 0; i < list.size(); i++) {
            int place = i;
            failures.run(Items.FACE, shell, () -> faces.add(list.ref(place)));
        }
        SolidMesh mesh = faces(faces);
        int style = styles.ofItem(shell);
        mesh = style == Styles.NONE ? mesh : mesh.styled(style);
        return shell.is("IFCCLOSEDSHELL") ? mesh.outward() : mesh;
    }

    SolidMesh faces(List<Entity> faces) {
        var facets = new Facets();
        var curved = new ArrayList<Entity>();
        for (Entity face : faces) {
            failures.run(Items.FACE, face, () -> {
                List<Entity> bounds = face.refs(0);
                if (isFacet(face, bounds)) {
                    addFacet(bounds, styles.ofItem(face), facets);
                } else {
                    curved.add(face);
                }
            });
        }
        return curved.isEmpty() ? facets.build() : SolidMesh.join(List.of(facets.build(), advanced.mesh(curved)));
    }

    private static boolean isFacet(Entity face, List<Entity> bounds) {
        for (Entity bound : bounds) {
            if (!bound.ref(0).is("IFCPOLYLOOP")) {
                return false;
            }
        }
        return !bounds.isEmpty() && (!face.isRef(1) || face.ref(1).is("IFCPLANE"));
    }

    /** The largest bound is the outer one, whichever is called so. */
    private static void addFacet(List<Entity> bounds, int style, Facets facets) {
        var rings = new ArrayList<List<Vector3dc>>(bounds.size());
        for (Entity bound : bounds) {
            Parameters points = bound.ref(0).list(0);
            var ring = new ArrayList<Vector3dc>(points.size());
            for (int i = 0; i < points.size(); i++) {
                ring.add(Axes.point(points.ref(i)));
            }
            if (!bound.bool(1, true)) {
                Collections.reverse(ring);
            }
            if (ring.size() >= 3) {
                rings.add(ring);
            }
        }
        if (rings.size() > 1) {
            Collections.swap(
                    rings, 0, rings.indexOf(Collections.max(rings, Comparator.comparingDouble(ring -> Plane.areaVector(
                                    ring)
                            .lengthSquared()))));
        }
        if (!rings.isEmpty()) {
            facets.add(rings, style);
        }
    }
}
