package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.CurveSampler;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.Polyline;
import dev.vitrine.cad.internal.solid.Polyline.Node;
import dev.vitrine.cad.internal.solid.PolylineBuilder;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns curves into polylines that know their tangents. */
final class Sampling {
    private Sampling() {}

    /** Returns the tolerance for a bounded curve. */
    static Tolerance tolerance(Curve curve, Fineness fineness) {
        Domain domain = curve.domain();
        Vector3d start = curve.point(domain.start());
        double size = Math.max(
                start.distance(curve.point(domain.end())),
                start.distance(curve.point(domain.start() + domain.length() / 2)));
        return new Tolerance(fineness.sag(size), fineness.limits().angle());
    }

    /** Samples spans end to end. */
    static Polyline polyline(List<Span> spans, Fineness fineness) {
        var builder = new PolylineBuilder(fineness.coincidence());
        for (Span span : spans) {
            builder.append(polyline(span.curve(), parameters(span.curve(), fineness)));
        }
        return builder.build();
    }

    /** Samples a curve at ascending parameters. */
    static Polyline polyline(Curve curve, double[] parameters) {
        var nodes = new ArrayList<Node>(parameters.length);
        boolean smooth = curve.shape().kind() != ExactShape.Kind.OTHER;
        int last = parameters.length - 1;
        for (int i = 0; i <= last; i++) {
            double t = parameters[i];
            if (smooth) {
                nodes.add(new Node(curve.point(t), curve.derivative(t).normalize()));
            } else {
                Vector3dc arriving = tangent(curve, t, parameters[i == 0 ? 1 : i - 1]);
                nodes.add(new Node(
                        curve.point(t), arriving, tangent(curve, t, parameters[i == last ? last - 1 : i + 1])));
            }
        }
        return new Polyline(nodes);
    }

    private static double[] parameters(Curve curve, Fineness fineness) {
        ExactShape shape = curve.shape();
        Domain domain = curve.domain();
        if (shape.kind() == ExactShape.Kind.OTHER || !domain.isBounded()) {
            return CurveSampler.parameters(curve, tolerance(curve, fineness));
        }
        int count = shape.kind() == ExactShape.Kind.LINE ? 1 : fineness.segments(shape.radius(), domain.length());
        var parameters = new double[count + 1];
        Arrays.setAll(parameters, i -> domain.start() + domain.length() * i / count);
        return parameters;
    }

    /** Returns the tangent at a parameter, on the side of a neighbouring one; the curve may have a corner there. */
    private static Vector3dc tangent(Curve curve, double t, double neighbour) {
        Vector3d tangent = curve.derivative(t + 1e-6 * (neighbour - t));
        if (!(tangent.lengthSquared() > 0)) {
            tangent = curve.point(neighbour).sub(curve.point(t)).mul(neighbour - t);
        }
        return tangent.lengthSquared() > 0 ? tangent.normalize() : tangent.set(1, 0, 0);
    }
}
