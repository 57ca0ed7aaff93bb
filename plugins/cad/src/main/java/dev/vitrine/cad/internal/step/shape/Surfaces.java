package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.KnotVector;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.geometry.surface.BSplineSurface;
import dev.vitrine.cad.internal.geometry.surface.Cone;
import dev.vitrine.cad.internal.geometry.surface.ExtrudedSurface;
import dev.vitrine.cad.internal.geometry.surface.OffsetSurface;
import dev.vitrine.cad.internal.geometry.surface.ParameterCurve;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.geometry.surface.ReversedSurface;
import dev.vitrine.cad.internal.geometry.surface.RevolvedSurface;
import dev.vitrine.cad.internal.geometry.surface.Sphere;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.geometry.surface.Torus;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Reads surfaces. Any thread may call. */
final class Surfaces {
    private static final List<String> SPLINES = List.of(
            "B_SPLINE_SURFACE_WITH_KNOTS",
            "BEZIER_SURFACE",
            "QUASI_UNIFORM_SURFACE",
            "UNIFORM_SURFACE",
            "B_SPLINE_SURFACE");

    private final Placements placements;
    private final Curves curves;
    private final EntityCache<Parametrised> cache = new EntityCache<>();

    /** A surface, and the transform from the file's parameters of it to its own. */
    private record Parametrised(Surface surface, Matrix4dc parameters) {
        Parametrised(Surface surface, double scaleU, double scaleV) {
            this(surface, new Matrix4d().scaling(scaleU, scaleV, 1));
        }

        /** Returns it with the opposite normal. */
        Parametrised reversed() {
            var exchange = new Matrix4d().m00(0).m01(1).m10(1).m11(0);
            return new Parametrised(new ReversedSurface(surface), exchange.mul(parameters));
        }
    }

    Surfaces(Placements placements) {
        this.placements = placements;
        curves = new Curves(placements, this);
    }

    Curves curves() {
        return curves;
    }

    /** Returns whether an entity is a surface that can stand as a face by itself. */
    static boolean isBounded(Entity entity) {
        return !Attributes.typeAmong(entity, SPLINES).isEmpty()
                || Stream.of(
                                "CURVE_BOUNDED_SURFACE",
                                "RECTANGULAR_TRIMMED_SURFACE",
                                "SPHERICAL_SURFACE",
                                "TOROIDAL_SURFACE")
                        .anyMatch(entity::is);
    }

    /** Returns a surface without any bounds that it has. */
    Surface read(Entity surface) {
        return parametrised(surface).surface();
    }

    /** Returns the curve on a surface whose x and y are the file's parameters of it. */
    Curve curveOn(Entity surface, Curve parameters) {
        Parametrised basis = parametrised(surface);
        return new ParameterCurve(basis.surface(), new TransformedCurve(parameters, basis.parameters()));
    }

    private Parametrised parametrised(Entity surface) {
        return cache.get(surface, this::make);
    }

    private Parametrised make(Entity surface) {
        double length = placements.units().length();
        double angle = placements.units().angle();
        return switch (surface.type()) {
            case "PLANE" -> new Parametrised(new Plane(frame(surface)), length, length);
            case "CYLINDRICAL_SURFACE" ->
                new Parametrised(Cone.cylinder(frame(surface), placements.length(surface, 2)), angle, length);
            case "CONICAL_SURFACE" -> new Parametrised(cone(surface), angle, length);
            case "SPHERICAL_SURFACE" ->
                new Parametrised(new Sphere(frame(surface), placements.length(surface, 2)), angle, angle);
            case "TOROIDAL_SURFACE" -> new Parametrised(torus(surface, 1), angle, angle);
            case "DEGENERATE_TOROIDAL_SURFACE" ->
                surface.bool(4, true)
                        ? new Parametrised(torus(surface, 1), angle, angle)
                        : new Parametrised(
                                torus(surface, -1),
                                new Matrix4d().translation(Math.PI, Math.PI, 0).scale(angle, -angle, 1));
            case "SURFACE_OF_LINEAR_EXTRUSION" -> {
                Curve profile = curves.read(surface.ref(1));
                yield new Parametrised(
                        new ExtrudedSurface(profile, placements.vector(surface.ref(2))),
                        curves.parameter(profile, 1),
                        1);
            }
            case "SURFACE_OF_REVOLUTION" -> {
                Curve profile = curves.read(surface.ref(1));
                Frame axis = placements.frame(surface.ref(2));
                yield new Parametrised(
                        new RevolvedSurface(profile, axis.origin(), axis.z()), angle, curves.parameter(profile, 1));
            }
            case "OFFSET_SURFACE" -> {
                Parametrised basis = parametrised(surface.ref(1));
                yield new Parametrised(
                        OffsetSurface.of(basis.surface(), placements.length(surface, 2)), basis.parameters());
            }
            case "RECTANGULAR_TRIMMED_SURFACE" -> rectangle(surface);
            case "CURVE_BOUNDED_SURFACE" -> parametrised(surface.ref(1));
            default -> new Parametrised(spline(surface), 1, 1);
        };
    }

    private Frame frame(Entity surface) {
        return placements.frame(surface.ref(1));
    }

    private Surface cone(Entity surface) {
        double semiAngle = surface.number(3) * placements.units().angle();
        // No cone is that wide, so the file has degrees and does not say so.
        if (Math.abs(semiAngle) > Math.PI / 2) {
            semiAngle = Math.toRadians(semiAngle);
        }
        return new Cone(frame(surface), placements.length(surface, 2), Math.tan(semiAngle));
    }

    private Surface torus(Entity surface, int sheet) {
        double major = sheet * placements.length(surface, 2);
        double minor = Math.abs(placements.length(surface, 3));
        return new Torus(frame(surface), major <= -minor ? -major : major, minor);
    }

    /** Its parameters start at its first corner, and may run against those of its basis. */
    private Parametrised rectangle(Entity surface) {
        Parametrised basis = parametrised(surface.ref(1));
        boolean senseU = surface.bool(6, true);
        boolean senseV = surface.bool(7, true);
        var trimmed = new Parametrised(
                basis.surface(),
                new Matrix4d(basis.parameters())
                        .translate(surface.number(2), surface.number(4), 0)
                        .scale(senseU ? 1 : -1, senseV ? 1 : -1, 1));
        return senseU == senseV ? trimmed : trimmed.reversed();
    }

    /** Returns the four sides of a {@code rectangular_trimmed_surface}, anticlockwise. */
    List<Curve> sidesOf(Entity rectangle) {
        Parametrised basis = parametrised(rectangle.ref(1));
        double[] spans = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            spans[axis] = (rectangle.number(3 + 2 * axis) - rectangle.number(2 + 2 * axis))
                    * (rectangle.bool(6 + axis, true) ? 1 : -1);
            Domain domain = basis.surface().domain(axis);
            if (spans[axis] <= 0 && domain.isPeriodic()) {
                spans[axis] += domain.length() / Math.abs(basis.parameters().get(axis, axis));
            }
        }
        return ParameterCurve.rectangle(0, 0, spans[0], spans[1]).stream()
                .map(side -> curveOn(rectangle, side))
                .toList();
    }

    private Surface spline(Entity surface) {
        if (Attributes.typeAmong(surface, SPLINES).isEmpty()) {
            throw surface.error("is a kind of surface that is not read");
        }
        Attributes spline = Attributes.of(surface, "B_SPLINE_SURFACE", 1);
        Parameters rows = spline.list(2);
        List<Vector3d> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            rows.refs(i).forEach(point -> points.add(placements.point(point)));
        }
        int[] counts = {rows.size(), points.size() / Math.max(1, rows.size())};
        KnotVector[] knots = new KnotVector[2];
        Arrays.setAll(
                knots,
                axis -> surface.is("B_SPLINE_SURFACE_WITH_KNOTS")
                        ? Attributes.of(surface, "B_SPLINE_SURFACE_WITH_KNOTS", 8)
                                .knots(spline.integer(axis), counts[axis], axis, 2 + axis)
                        : KnotVector.of(spline.integer(axis), counts[axis], Curves.form(surface, "SURFACE")));
        double[] weights = surface.is("RATIONAL_B_SPLINE_SURFACE")
                ? surface.part("RATIONAL_B_SPLINE_SURFACE").rows(0, counts[1])
                : null;
        return new BSplineSurface(knots[0], knots[1], points, weights);
    }
}
