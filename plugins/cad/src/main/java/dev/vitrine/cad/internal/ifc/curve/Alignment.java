package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.CurveSampler;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.Polyline;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A curve along which things are placed by distance.
 *
 * @param curve its parameter is the distance, which for a curve with gradients is that in plan
 * @param cant gives at each distance the radians by which the left side is raised
 */
public record Alignment(Curve curve, DoubleUnaryOperator cant) {
    Alignment(Curve curve) {
        this(curve, distance -> 0);
    }

    /** Returns the axes at a distance: x ahead, y to the left and z up. Past an end the curve goes straight on. */
    public Matrix4d axes(double distance) {
        Domain domain = curve.domain();
        double within = Math.max(domain.start(), Math.min(domain.end(), distance));
        return axes(within, curve.derivative(within).normalize()).translate(distance - within, 0, 0);
    }

    /** Returns the axes at a distance for a unit direction, of which a corner has two. */
    public Matrix4d axes(double distance, Vector3dc ahead) {
        var left = new Vector3d(-ahead.y(), ahead.x(), 0);
        left = left.lengthSquared() > 1e-18 ? left.normalize() : left.set(0, 1, 0);
        return new Matrix4d()
                .set(new Matrix3d(ahead, left, ahead.cross(left, new Vector3d())))
                .rotateX(cant.applyAsDouble(distance))
                .setTranslation(curve.point(distance));
    }

    /** Returns ascending distances from one to a greater one, near enough for chords, with some given ones among them. */
    public double[] distances(double from, double to, double[] given, Fineness fineness) {
        Domain domain = Stations.within(curve.domain(), from, to, given);
        double metre = 1 / fineness.metresPerUnit();
        List<DoubleFunction<Vector3d>> edges = List.of(
                curve::point, distance -> curve.point(distance).add(0, 0, metre * cant.applyAsDouble(distance)));
        // An alignment is long, and what runs along it is narrow: it takes the tolerance of a small shape.
        double[] sampled = CurveSampler.parameters(
                edges,
                domain,
                from,
                to,
                new Tolerance(fineness.sag(4 * metre), fineness.limits().angle()));
        return Stations.merged(
                DoubleStream.concat(Arrays.stream(sampled), Arrays.stream(domain.breaks(from, to)))
                        .toArray(),
                from,
                to);
    }

    /** Returns the curve's points at ascending distances. */
    public Polyline polyline(double[] distances) {
        return Sampling.polyline(curve, distances);
    }
}
