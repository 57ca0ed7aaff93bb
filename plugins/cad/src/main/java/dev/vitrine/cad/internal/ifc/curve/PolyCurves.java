package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Ellipse;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.Line;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Reads {@code IfcPolyline} and {@code IfcIndexedPolyCurve}. */
final class PolyCurves {
    private PolyCurves() {}

    /** Returns the points of a curve that is only straight lines, or else null. */
    static @Nullable List<Vector3dc> corners(Entity curve) {
        if (curve.is("IFCPOLYLINE")) {
            var points = new ArrayList<Vector3dc>();
            curve.refs(0).forEach(point -> points.add(Axes.point(point)));
            return points;
        }
        return curve.is("IFCINDEXEDPOLYCURVE") && curve.list(1).size() == 0 ? listed(curve) : null;
    }

    /** Returns the lines and arcs of either kind of curve. */
    static List<Span> spans(Entity curve) {
        var spans = new ArrayList<Span>();
        List<Vector3dc> corners = corners(curve);
        if (corners != null) {
            addLines(corners, spans);
            return spans;
        }
        List<Vector3dc> listed = listed(curve);
        Parameters segments = curve.list(1);
        for (int i = 0; i < segments.size(); i++) {
            var points = new ArrayList<Vector3dc>();
            for (int index : segments.integers(i)) {
                if (index < 1 || index > listed.size()) {
                    throw curve.error("refers to point " + index + " of " + listed.size());
                }
                points.add(listed.get(index - 1));
            }
            Curve arc = segments.typeName(i).equals("IFCARCINDEX") && points.size() == 3
                    ? arc(points.get(0), points.get(1), points.get(2))
                    : null;
            if (arc == null) {
                addLines(points, spans);
            } else {
                spans.add(new Span(arc, 1));
            }
        }
        return spans;
    }

    private static List<Vector3dc> listed(Entity curve) {
        double[] numbers = curve.ref(0).rows(0, 3);
        var points = new ArrayList<Vector3dc>(numbers.length / 3);
        for (int i = 0; i < numbers.length; i += 3) {
            points.add(new Vector3d(numbers[i], numbers[i + 1], numbers[i + 2]));
        }
        return points;
    }

    private static void addLines(List<Vector3dc> points, List<Span> spans) {
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).distanceSquared(points.get(i - 1)) > 0) {
                spans.add(new Span(new TrimmedCurve(Line.through(points.get(i - 1), points.get(i)), 0, 1), 1));
            }
        }
    }

    /** Returns the arc through three points, or null if they lie in a line. */
    private static @Nullable Curve arc(Vector3dc start, Vector3dc middle, Vector3dc end) {
        Vector3d a = middle.sub(start, new Vector3d());
        Vector3d b = end.sub(start, new Vector3d());
        Vector3d normal = a.cross(b, new Vector3d());
        if (normal.lengthSquared() <= 1e-14 * a.lengthSquared() * b.lengthSquared()) {
            return null;
        }
        Vector3d toCentre = new Vector3d(b)
                .mul(a.lengthSquared())
                .fma(-b.lengthSquared(), a)
                .cross(normal)
                .div(2 * normal.lengthSquared());
        double radius = toCentre.length();
        Frame frame = Frame.of(start.add(toCentre, new Vector3d()), normal.normalize(), toCentre.div(-radius));
        Ellipse circle = Ellipse.circle(frame, radius);
        return TrimmedCurve.of(circle, 0, circle.parameterOf(end), true);
    }
}
