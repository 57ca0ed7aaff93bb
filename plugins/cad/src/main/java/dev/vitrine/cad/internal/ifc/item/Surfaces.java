package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Ellipse;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.KnotVector;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.geometry.surface.BSplineSurface;
import dev.vitrine.cad.internal.geometry.surface.Cone;
import dev.vitrine.cad.internal.geometry.surface.ExtrudedSurface;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.geometry.surface.RevolvedSurface;
import dev.vitrine.cad.internal.geometry.surface.Sphere;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.geometry.surface.Torus;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.ArrayList;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Reads any {@code IfcSurface} as the exact, untrimmed surface. Any thread may call. */
final class Surfaces {
    private final Curves curves;
    private final CycleGuard guard = new CycleGuard();

    Surfaces(Curves curves) {
        this.curves = curves;
    }

    Surface read(Entity surface) {
        return switch (surface.type()) {
            case "IFCPLANE" -> new Plane(frame(surface));
            case "IFCCYLINDRICALSURFACE" -> Cone.cylinder(frame(surface), surface.number(1));
            case "IFCSPHERICALSURFACE" -> new Sphere(frame(surface), surface.number(1));
            case "IFCTOROIDALSURFACE" -> new Torus(frame(surface), surface.number(1), surface.number(2));
            case "IFCBSPLINESURFACEWITHKNOTS", "IFCRATIONALBSPLINESURFACEWITHKNOTS" -> spline(surface);
            case "IFCSURFACEOFLINEAREXTRUSION", "IFCSURFACEOFREVOLUTION" -> swept(surface);
            case "IFCRECTANGULARTRIMMEDSURFACE", "IFCCURVEBOUNDEDSURFACE", "IFCCURVEBOUNDEDPLANE" ->
                guard.visit(surface, () -> read(surface.ref(0)));
            default -> throw surface.error("is no surface of a kind that is read");
        };
    }

    private static Frame frame(Entity surface) {
        return Axes.frame(surface.optionalRef(0));
    }

    private static Surface spline(Entity surface) {
        Parameters rows = surface.list(2);
        var points = new ArrayList<Vector3d>();
        for (int u = 0; u < rows.size(); u++) {
            rows.refs(u).forEach(point -> points.add(Axes.point(point)));
        }
        int columns = rows.list(0).size();
        return new BSplineSurface(
                KnotVector.of(surface.integer(0), rows.size(), surface.numbers(9), surface.integers(7)),
                KnotVector.of(surface.integer(1), columns, surface.numbers(10), surface.integers(8)),
                points,
                surface.isSet(12) ? surface.rows(12, columns) : null);
    }

    private Surface swept(Entity surface) {
        Matrix4d position = Axes.placement(surface.optionalRef(1));
        Curve profile = new TransformedCurve(outline(surface.ref(0)), position);
        if (surface.is("IFCSURFACEOFLINEAREXTRUSION")) {
            return new ExtrudedSurface(profile, position.transformDirection(Axes.direction(surface.ref(2))));
        }
        Matrix4d axis = Axes.placement(surface.ref(2)).mulLocal(position);
        return new RevolvedSurface(profile, axis.getTranslation(new Vector3d()), axis.getColumn(2, new Vector3d()));
    }

    private Curve outline(Entity profile) {
        return switch (profile.type()) {
            case "IFCARBITRARYOPENPROFILEDEF", "IFCARBITRARYCLOSEDPROFILEDEF" -> curves.curve(profile.ref(2));
            case "IFCCIRCLEPROFILEDEF", "IFCELLIPSEPROFILEDEF" ->
                new TransformedCurve(
                        new Ellipse(Frame.WORLD, profile.number(3), profile.number(4, profile.number(3))),
                        Axes.placement(profile.optionalRef(2)));
            case "IFCDERIVEDPROFILEDEF" ->
                new TransformedCurve(
                        guard.visit(profile, () -> outline(profile.ref(2))), Axes.operator(profile.ref(3)));
            default -> throw profile.error("cannot be swept to the surface of a face");
        };
    }
}
