package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.ifc.curve.Alignment;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.curve.Directrices;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.Arcs;
import dev.vitrine.cad.internal.solid.PathSweeps;
import dev.vitrine.cad.internal.solid.Polyline;
import dev.vitrine.cad.internal.solid.Polyline.Node;
import dev.vitrine.cad.internal.solid.Profile;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads the sweeps along a directrix, but for their positions. */
final class DirectrixSweeps {
    private final Curves curves;

    private final Function<Entity, Surface> surfaces;

    DirectrixSweeps(Curves curves, Function<Entity, Surface> surfaces) {
        this.surfaces = surfaces;
        this.curves = curves;
    }

    SolidMesh disk(Entity item) {
        Polyline path = directrix(item, 0);
        double fillet = item.number(5, 0);
        if (fillet > 0) {
            boolean closed = path.isClosed();
            List<Vector3dc> corners = closed
                    ? path.ring()
                    : path.nodes().stream().map(Node::point).toList();
            var radii = new double[corners.size()];
            Arrays.fill(radii, fillet);
            path = Arcs.filleted(corners, radii, closed, curves.fineness());
        }
        return PathSweeps.disk(path, Sizes.positive(item, 1), item.number(2, 0), curves.fineness());
    }

    /** The profile's x axis is the normal of the reference surface. */
    SolidMesh onSurface(Entity item, Profile profile) {
        Polyline path = directrix(item, 2);
        Surface surface = surfaces.apply(item.ref(5));
        return PathSweeps.along(profile, path, node -> {
            Vector2d at = surface.parametersOf(path.nodes().get(node).point());
            return surface.normal(at.x, at.y);
        });
    }

    /** The profile's x axis leans towards a fixed direction, which in a derived sweep tilts with the directrix's cant. */
    SolidMesh withReference(Entity item, Profile profile) {
        Vector3dc reference = Axes.direction(item.ref(5));
        if (item.is("IFCFIXEDREFERENCESWEPTAREASOLID") && !isByLength(item, 3) && !isByLength(item, 4)) {
            return PathSweeps.along(profile, directrix(item, 2), node -> reference);
        }
        Alignment alignment = curves.alignment(item.ref(2));
        double[] distances = distances(item, alignment);
        Polyline path = alignment.polyline(distances);
        boolean derived = item.is("IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID");
        return PathSweeps.along(profile, path, node -> {
            Vector3dc ahead = path.nodes().get(node).arriving();
            double cant = derived ? alignment.cant().applyAsDouble(distances[node]) : 0;
            return reference.rotateAxis(cant, ahead.x(), ahead.y(), ahead.z(), new Vector3d());
        });
    }

    private double[] distances(Entity item, Alignment alignment) {
        Domain domain = alignment.curve().domain();
        double from = Math.max(domain.start(), item.number(3, domain.start()));
        double to = Math.min(domain.end(), item.number(4, domain.end()));
        return alignment.distances(from, to, new double[0], curves.fineness());
    }

    private static boolean isByLength(Entity item, int index) {
        return item.typeName(index).endsWith("LENGTHMEASURE");
    }

    private Polyline directrix(Entity item, int index) {
        return Directrices.read(curves, item.ref(index), item.number(3, Double.NaN), item.number(4, Double.NaN));
    }
}
