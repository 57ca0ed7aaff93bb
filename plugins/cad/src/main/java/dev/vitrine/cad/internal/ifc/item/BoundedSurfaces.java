package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.brep.Loop;
import dev.vitrine.cad.internal.geometry.BSplineCurve;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.surface.BSplineSurface;
import dev.vitrine.cad.internal.geometry.surface.ParameterCurve;
import dev.vitrine.cad.internal.geometry.surface.Sphere;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.SolidMeshBuilder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Meshes the surfaces and filled areas that are items by themselves. Any thread may call. */
final class BoundedSurfaces {
    private final Curves curves;
    private final Surfaces surfaces;
    private final AdvancedFaces faces;

    BoundedSurfaces(Curves curves, Surfaces surfaces, AdvancedFaces faces) {
        this.curves = curves;
        this.surfaces = surfaces;
        this.faces = faces;
    }

    /** Returns null for an item of another kind. */
    @Nullable
    SolidMesh read(Entity item) {
        return switch (item.type()) {
            case "IFCANNOTATIONFILLAREA" -> area(item.ref(0), item.refs(1));
            case "IFCCURVEBOUNDEDPLANE" ->
                area(item.ref(1), item.refs(2))
                        .transformed(Axes.placement(item.ref(0).ref(0)));
            case "IFCCURVEBOUNDEDSURFACE" ->
                face(
                        item,
                        item.refs(1).stream()
                                .map(curve -> loop(List.of(curves.curve(curve))))
                                .toList());
            case "IFCRECTANGULARTRIMMEDSURFACE" -> rectangle(item);
            case "IFCBSPLINESURFACEWITHKNOTS",
                    "IFCRATIONALBSPLINESURFACEWITHKNOTS",
                    "IFCSPHERICALSURFACE",
                    "IFCTOROIDALSURFACE" -> face(item, List.of());
            default -> null;
        };
    }

    private SolidMesh area(Entity outline, List<Entity> holes) {
        var builder = new SolidMeshBuilder();
        builder.polygon(
                Stream.concat(Stream.of(outline), holes.stream())
                        .map(curve -> curves.polyline(curve).closed().ring())
                        .toList(),
                Styles.NONE);
        return builder.build();
    }

    private SolidMesh rectangle(Entity item) {
        Surface surface = surfaces.read(item);
        double[] u = range(item, surface, 0);
        double[] v = range(item, surface, 1);
        List<Vector3d> corners = List.of(
                new Vector3d(u[0], v[0], 0),
                new Vector3d(u[1], v[0], 0),
                new Vector3d(u[1], v[1], 0),
                new Vector3d(u[0], v[1], 0));
        List<Curve> sides = IntStream.range(0, 4)
                .<Curve>mapToObj(i -> new ParameterCurve(
                        surface, BSplineCurve.polyline(List.of(corners.get(i), corners.get((i + 1) % 4)))))
                .toList();
        return face(item, List.of(loop(sides)));
    }

    /** Returns the lower and the upper limit of one parameter. */
    private double[] range(Entity item, Surface surface, int axis) {
        Domain domain = surface.domain(axis);
        boolean isAngle = (domain.isPeriodic() || surface instanceof Sphere) && !(surface instanceof BSplineSurface);
        double scale = isAngle ? curves.radians() : 1;
        boolean ascends = item.bool(5 + axis, true);
        double low = scale * item.number((ascends ? 1 : 3) + axis);
        double high = scale * item.number((ascends ? 3 : 1) + axis);
        return domain.isPeriodic() && high <= low
                ? new double[] {low, high + domain.length()}
                : new double[] {Math.min(low, high), Math.max(low, high)};
    }

    private static Loop loop(List<Curve> sides) {
        return new Loop(sides.stream()
                .map(side -> new Loop.Use(Edge.along(0, side), true))
                .toList());
    }

    private SolidMesh face(Entity item, List<Loop> loops) {
        return faces.mesh(List.of(new Face(item.id(), surfaces.read(item), true, loops)), item.file());
    }
}
