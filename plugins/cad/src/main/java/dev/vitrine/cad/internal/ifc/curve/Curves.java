package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.CompositeCurve;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Line;
import dev.vitrine.cad.internal.geometry.OffsetCurve;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.Polyline;
import dev.vitrine.cad.internal.solid.PolylineBuilder;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads any {@code IfcCurve}. Any thread may call. */
public final class Curves {

    private final Fineness fineness;
    private final double radians;

    private final EntityCache<Alignment> alignments = new EntityCache<>();

    /** Makes a reader for a file whose unit of angles is so many radians. */
    public Curves(Fineness fineness, double radians) {
        this.fineness = fineness;
        this.radians = radians;
    }

    /** Returns how finely curves are sampled. */
    public Fineness fineness() {
        return fineness;
    }

    /** Returns the size of the file's unit of angles. */
    public double radians() {
        return radians;
    }

    /** Returns the exact curve. Conics have their parameter in radians. */
    public Curve curve(Entity entity) {
        Curve basis = BasisCurves.read(entity);
        if (basis != null) {
            return basis;
        }
        return switch (entity.type()) {
            case "IFCOFFSETCURVE2D" -> new OffsetCurve(basisOf(entity), entity.number(1), new Vector3d(0, 0, 1));
            case "IFCOFFSETCURVE3D" ->
                new OffsetCurve(basisOf(entity), entity.number(1), Axes.direction(entity.ref(3)));
            case "IFCSURFACECURVE", "IFCINTERSECTIONCURVE", "IFCSEAMCURVE" -> basisOf(entity);
            case "IFCPCURVE" ->
                Nesting.visit(entity, () -> new TransformedCurve(curve(entity.ref(1)), plane(entity.ref(0))));
            case "IFCGRADIENTCURVE", "IFCSEGMENTEDREFERENCECURVE", "IFCOFFSETCURVEBYDISTANCES" ->
                alignment(entity).curve();
            default -> {
                if (Spiral.isOne(entity)) {
                    yield new TransformedCurve(Spiral.read(entity, 1), Axes.placement(entity.optionalRef(0)));
                } else if (!isSpanned(entity)) {
                    throw entity.error("is no curve that can be read");
                }
                yield joined(
                        entity, spans(entity, true).stream().map(Span::curve).toList());
            }
        };
    }

    /** Returns a bounded curve as chords. */
    public Polyline polyline(Entity entity) {
        List<Vector3dc> corners = PolyCurves.corners(entity);
        if (corners != null) {
            var builder = new PolylineBuilder(fineness.coincidence());
            corners.forEach(builder::lineTo);
            return builder.build();
        }
        if (entity.is("IFCOFFSETCURVE2D")) {
            return Nesting.visit(entity, () -> polyline(entity.ref(0))).offset(entity.number(1));
        }
        return Sampling.polyline(spans(entity, true), fineness);
    }

    /** Returns a curve as one along which distances are measured. */
    public Alignment alignment(Entity entity) {
        return alignments.get(
                entity,
                key -> Nesting.visit(entity, () -> switch (entity.type()) {
                    case "IFCGRADIENTCURVE" ->
                        new Alignment(new GradientCurve(alignment(entity.ref(2)).curve(), segments(entity)));
                    case "IFCSEGMENTEDREFERENCECURVE" -> Cant.apply(alignment(entity.ref(2)), entity);
                    case "IFCOFFSETCURVEBYDISTANCES" -> OffsetByDistances.apply(alignment(entity.ref(0)), entity);
                    default -> new Alignment(measured(entity));
                }));
    }

    /** Returns a curve whose parameter is its length. */
    private Curve measured(Entity entity) {
        if (isSpanned(entity)) {
            return joined(
                    entity,
                    spans(entity, true).stream()
                            .map(span -> ArcLength.of(span.curve()))
                            .toList());
        }
        Curve curve = curve(entity);
        return curve instanceof Line line
                ? new Line(line.origin(), line.step().normalize(new Vector3d()))
                : ArcLength.of(curve);
    }

    private List<CurveSegment> segments(Entity composite) {
        return composite.refs(0).stream()
                .filter(CurveSegment::hasLength)
                .map(segment -> CurveSegment.read(segment, this))
                .toList();
    }

    private Curve basisOf(Entity entity) {
        return Nesting.visit(entity, () -> curve(entity.ref(0)));
    }

    private static Matrix4d plane(Entity surface) {
        if (!surface.is("IFCPLANE")) {
            throw surface.error("carries a curve, which is read only on a plane");
        }
        return Axes.placement(surface.ref(0));
    }

    private static Curve joined(Entity entity, List<Curve> parts) {
        if (parts.isEmpty()) {
            throw entity.error("has no length");
        }
        return parts.size() == 1 ? parts.get(0) : new CompositeCurve(parts);
    }

    /** Tells whether a curve is read as a row of bounded parts. */
    static boolean isSpanned(Entity entity) {
        return switch (entity.type()) {
            case "IFCPOLYLINE",
                    "IFCINDEXEDPOLYCURVE",
                    "IFCTRIMMEDCURVE",
                    "IFCCURVESEGMENT",
                    "IFCCOMPOSITECURVE",
                    "IFC2DCOMPOSITECURVE",
                    "IFCCOMPOSITECURVEONSURFACE",
                    "IFCBOUNDARYCURVE",
                    "IFCOUTERBOUNDARYCURVE" -> true;
            default -> false;
        };
    }

    /** Returns the parts of a bounded curve, which is alone unless others join it. */
    List<Span> spans(Entity entity, boolean alone) {
        if (!isSpanned(entity)) {
            Curve curve = curve(entity);
            return List.of(new Span(curve, curve.domain().length()));
        }
        return Nesting.visit(entity, () -> switch (entity.type()) {
            case "IFCPOLYLINE", "IFCINDEXEDPOLYCURVE" -> PolyCurves.spans(entity);
            case "IFCTRIMMEDCURVE" -> Trims.span(entity, curve(entity.ref(0)), radians, fineness.coincidence(), alone);
            case "IFCCURVESEGMENT" -> curveSegment(entity);
            default -> composite(entity);
        });
    }

    private List<Span> curveSegment(Entity segment) {
        if (!CurveSegment.hasLength(segment)) {
            return List.of();
        }
        Curve curve = CurveSegment.read(segment, this);
        return List.of(new Span(curve, curve.domain().length()));
    }

    private List<Span> composite(Entity entity) {
        List<Entity> segments = entity.refs(0);
        var chain = new Chain();
        for (Entity segment : segments) {
            if (segment.is("IFCCURVESEGMENT")) {
                chain.add(spans(segment, false));
            } else {
                List<Span> part = spans(segment.ref(2), segments.size() == 1);
                Nesting.count(entity, part.size());
                chain.add(segment.bool(1, true) ? part : Span.reversed(part));
            }
        }
        return chain.spans();
    }
}
