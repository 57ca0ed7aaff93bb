package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * An {@code IfcCurveSegment}: a length of a parent curve, moved so that it starts at its placement and heads along that
 * placement's x axis. Its parameter is its length, and it goes on past its ends as its parent does.
 */
final class CurveSegment implements Curve {
    private static final int STEPS = 4;

    private final Curve parent;
    private final double start;
    private final double sense;
    private final boolean even;
    private final Matrix4dc transform;
    private final Domain domain;

    private CurveSegment(Curve parent, double start, double length, Matrix4d placement) {
        this.parent = parent;
        this.start = start;
        sense = Math.signum(length);
        even = !(parent instanceof TransformedCurve);
        Vector3d heading = parent.derivative(start).mul(sense);
        transform = placement
                .rotateZ(-Math.atan2(heading.y, heading.x))
                .translate(parent.point(start).negate());
        domain = new Domain(0, Math.abs(length), false);
    }

    /** An alignment ends with a segment of no length, which only gives its last point. */
    static boolean hasLength(Entity segment) {
        return Math.abs(segment.number(3)) > 1e-9;
    }

    static CurveSegment read(Entity segment, Curves curves) {
        Entity entity = segment.ref(4);
        double start = distance(segment, 2, curves);
        double length = distance(segment, 3, curves);
        Curve parent;
        if (Spiral.isOne(entity)) {
            parent = Spiral.read(entity, Math.abs(length));
        } else if (entity.is("IFCPOLYNOMIALCURVE")) {
            parent = curves.curve(entity);
            start = ArcLength.advance(parent, 0, start, STEPS);
        } else {
            parent = curves.alignment(entity).curve();
        }
        return new CurveSegment(parent, start, length, Axes.placement(segment.ref(1)));
    }

    /**
     * Reads a start or a length, which may be given in the parent's parameter. Some exporters call a length a parameter,
     * which shows where it would wind the curve round more than once.
     */
    private static double distance(Entity segment, int index, Curves curves) {
        double value = segment.number(index);
        Entity parent = segment.ref(4);
        if (!segment.typeName(index).equals("IFCPARAMETERVALUE")) {
            return value;
        }
        double range = Math.abs(segment.number(3));
        return value
                * switch (parent.type()) {
                    case "IFCLINE" -> parent.ref(1).number(1);
                    case "IFCCIRCLE" ->
                        range * curves.radians() > 2 * Math.PI + 1e-3 ? 1 : parent.number(1) * curves.radians();
                    case "IFCCLOTHOID" -> range > 2 ? 1 : Math.abs(parent.number(1)) * Math.sqrt(Math.PI);
                    default -> 1;
                };
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double s) {
        return transform.transformPosition(parent.point(parameter(s)));
    }

    @Override
    public Vector3d derivative(double s) {
        return transform.transformDirection(parent.derivative(parameter(s))).normalize(sense);
    }

    private double parameter(double s) {
        return even ? start + sense * s : ArcLength.advance(parent, start, sense * s, STEPS);
    }
}
