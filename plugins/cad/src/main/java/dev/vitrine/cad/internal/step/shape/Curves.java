package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.geometry.BSplineCurve;
import dev.vitrine.cad.internal.geometry.CompositeCurve;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Ellipse;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Hyperbola;
import dev.vitrine.cad.internal.geometry.KnotVector;
import dev.vitrine.cad.internal.geometry.Line;
import dev.vitrine.cad.internal.geometry.OffsetCurve;
import dev.vitrine.cad.internal.geometry.Parabola;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.EntityException;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Reads curves. Any thread may call. */
final class Curves {
    private static final List<String> SPLINES = List.of(
            "B_SPLINE_CURVE_WITH_KNOTS", "BEZIER_CURVE", "QUASI_UNIFORM_CURVE", "UNIFORM_CURVE", "B_SPLINE_CURVE");
    private static final List<String> ON_SURFACES =
            List.of("SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE");
    private static final List<String> COMPOSITES =
            List.of("COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE");

    /** Composites of composites could otherwise stand for billions of pieces. */
    private static final int MAX_PIECES = 1_000_000;

    private final Placements placements;
    private final Surfaces surfaces;
    private final EntityCache<Curve> cache = new EntityCache<>();

    Curves(Placements placements, Surfaces surfaces) {
        this.placements = placements;
        this.surfaces = surfaces;
    }

    /** Returns whether an entity is a curve that has ends of its own, or is closed. */
    static boolean isBounded(Entity entity) {
        return entity.type().contains("CURVE") || entity.is("CIRCLE") || entity.is("ELLIPSE") || entity.is("POLYLINE");
    }

    Curve read(Entity curve) {
        return cache.get(curve, this::make);
    }

    private Curve make(Entity curve) {
        return switch (curve.type()) {
            case "LINE" -> new Line(placements.point(curve.ref(1)), step(curve.ref(2)));
            case "CIRCLE" -> Ellipse.circle(placements.frame(curve.ref(1)), placements.length(curve, 2));
            case "ELLIPSE" ->
                new Ellipse(placements.frame(curve.ref(1)), placements.length(curve, 2), placements.length(curve, 3));
            case "HYPERBOLA" ->
                new Hyperbola(placements.frame(curve.ref(1)), placements.length(curve, 2), placements.length(curve, 3));
            case "PARABOLA" -> new Parabola(placements.frame(curve.ref(1)), placements.length(curve, 2));
            case "POLYLINE" ->
                BSplineCurve.polyline(
                        curve.refs(1).stream().map(placements::point).toList());
            case "TRIMMED_CURVE" -> trimmed(curve);
            case "OFFSET_CURVE_2D" -> new OffsetCurve(read(curve.ref(1)), placements.length(curve, 2), Frame.WORLD.z());
            case "OFFSET_CURVE_3D" ->
                new OffsetCurve(read(curve.ref(1)), placements.length(curve, 2), Placements.direction(curve.ref(4)));
            case "CURVE_REPLICA" -> new TransformedCurve(read(curve.ref(1)), placements.transform(curve.ref(2)));
            default -> ofFamily(curve);
        };
    }

    /** Reads the curves that have subtypes, and so may be complex instances. */
    private Curve ofFamily(Entity curve) {
        if (!Attributes.typeAmong(curve, SPLINES).isEmpty()) {
            return spline(curve);
        } else if (!Attributes.typeAmong(curve, ON_SURFACES).isEmpty()) {
            return onSurface(Attributes.of(curve, "SURFACE_CURVE", 1));
        } else if (!Attributes.typeAmong(curve, COMPOSITES).isEmpty()) {
            return composite(curve);
        } else if (curve.is("PCURVE") || curve.is("BOUNDED_PCURVE")) {
            return parameterCurve(Attributes.of(curve, "PCURVE", 1));
        }
        throw curve.error("is a kind of curve that is not read");
    }

    /** A line's vector may have no length, where only its direction matters. */
    private Vector3d step(Entity vector) {
        return vector.number(2) == 0 ? Placements.direction(vector.ref(1)) : placements.vector(vector);
    }

    private Curve spline(Entity curve) {
        Attributes spline = Attributes.of(curve, "B_SPLINE_CURVE", 1);
        int degree = spline.integer(0);
        List<Vector3d> points = spline.refs(1).stream().map(placements::point).toList();
        KnotVector knots = curve.is("B_SPLINE_CURVE_WITH_KNOTS")
                ? Attributes.of(curve, "B_SPLINE_CURVE_WITH_KNOTS", 6).knots(degree, points.size(), 0, 1)
                : KnotVector.of(degree, points.size(), form(curve, "CURVE"));
        return new BSplineCurve(
                knots,
                points,
                curve.is("RATIONAL_B_SPLINE_CURVE")
                        ? curve.part("RATIONAL_B_SPLINE_CURVE").numbers(0)
                        : null);
    }

    /** Returns the form of a spline with no knots; {@code noun} is {@code CURVE} or {@code SURFACE}. */
    static KnotVector.Form form(Entity spline, String noun) {
        if (spline.is("BEZIER_" + noun)) {
            return KnotVector.Form.BEZIER;
        }
        return spline.is("UNIFORM_" + noun) ? KnotVector.Form.UNIFORM : KnotVector.Form.QUASI_UNIFORM;
    }

    /** Takes the curve in space, and a p-curve only where that is missing or damaged. */
    private Curve onSurface(Attributes curve) {
        try {
            return read(curve.ref(0));
        } catch (EntityException | GeometryException unusable) {
            return read(curve.refs(1).stream()
                    .filter(each -> each.is("PCURVE"))
                    .findFirst()
                    .orElseThrow(() -> unusable));
        }
    }

    private Curve parameterCurve(Attributes curve) {
        Entity surface = curve.ref(0);
        Curve parameters = new Curves(
                        new Placements(new Units(1, placements.units().angle())), surfaces)
                .read(Attributes.of(curve.ref(1), "REPRESENTATION", 0).list(1).ref(0));
        return surfaces.curveOn(surface, parameters);
    }

    private Curve composite(Entity curve) {
        List<Curve> segments = segments(curve);
        long pieces = 0;
        for (Curve segment : segments) {
            pieces += segment.domain().pieces();
        }
        if (pieces > MAX_PIECES) {
            throw curve.error("has more than " + MAX_PIECES + " pieces");
        }
        return new CompositeCurve(segments);
    }

    /** Returns the segments of a composite curve, each the way of the whole; or any other curve alone. */
    List<Curve> segments(Entity curve) {
        if (Attributes.typeAmong(curve, COMPOSITES).isEmpty()) {
            return List.of(read(curve));
        }
        List<Curve> segments = new ArrayList<>();
        for (Entity segment : Attributes.of(curve, "COMPOSITE_CURVE", 1).refs(0)) {
            Curve parent = read(segment.ref(2));
            segments.add(segment.bool(1, true) ? parent : TrimmedCurve.reversed(parent));
        }
        return segments;
    }

    private Curve trimmed(Entity curve) {
        Curve basis = read(curve.ref(1));
        return TrimmedCurve.of(basis, trim(curve, basis, 2), trim(curve, basis, 3), curve.bool(4, true));
    }

    /** Prefers a trim's point to its parameter, whose unit exporters get wrong; but a point is vague on a closed spline. */
    private double trim(Entity curve, Curve basis, int index) {
        Parameters selects = curve.list(index);
        int point = -1;
        int parameter = -1;
        for (int i = 0; i < selects.size(); i++) {
            point = selects.isRef(i) ? i : point;
            parameter = selects.isRef(i) ? parameter : i;
        }
        if (point >= 0) {
            return basis.parameterOf(placements.point(selects.ref(point)));
        } else if (parameter < 0) {
            throw curve.error("has an empty trim");
        }
        return parameter(basis, selects.number(parameter));
    }

    /** Returns one of the file's parameters of a curve as the curve's own. */
    double parameter(Curve curve, double value) {
        Curve basis = curve instanceof TrimmedCurve trimmed ? trimmed.basis() : curve;
        return basis instanceof Ellipse ? value * placements.units().angle() : value;
    }
}
