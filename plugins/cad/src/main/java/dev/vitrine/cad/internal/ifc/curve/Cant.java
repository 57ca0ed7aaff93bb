package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * The cant of an {@code IfcSegmentedReferenceCurve}. Each segment's placement gives the distance, the lift and the tilt
 * at its start. They change to those of the next as the curvature of the segment's parent spiral changes.
 */
final class Cant {
    private record State(double lift, double tilt) {}

    private final double[] starts;
    private final List<State> states = new ArrayList<>();
    private final List<DoubleUnaryOperator> easings = new ArrayList<>();

    private Cant(Entity curve) {
        List<Entity> segments = curve.refs(0);
        var placements = new ArrayList<Matrix4d>();
        for (Entity segment : segments) {
            placements.add(Axes.placement(segment.ref(1)));
            easings.add(easing(segment));
        }
        if (curve.isSet(3)) {
            placements.add(Axes.placement(curve.ref(3)));
        }
        if (segments.isEmpty()) {
            throw curve.error("has no segments");
        }
        starts = placements.stream().mapToDouble(Matrix4d::m30).toArray();
        placements.forEach(axes -> states.add(new State(axes.m31(), Math.atan2(-axes.m21(), axes.m22()))));
    }

    /** Returns an alignment lifted and tilted as a segmented reference curve says. */
    static Alignment apply(Alignment base, Entity curve) {
        var cant = new Cant(curve);
        return new Alignment(
                new Displaced(
                        base.curve(),
                        cant.starts,
                        distance -> new Vector3d(0, 0, cant.at(distance).lift())),
                distance -> cant.at(distance).tilt());
    }

    /** Returns how much of the change is done at each share of the segment. */
    private static DoubleUnaryOperator easing(Entity segment) {
        double start = segment.number(2);
        double length = segment.number(3);
        if (!Spiral.isOne(segment.ref(4)) || length == 0) {
            return share -> share;
        }
        Spiral spiral = Spiral.read(segment.ref(4), Math.abs(length));
        DoubleUnaryOperator curvature = share -> spiral.curvature(start + share * length, 1e-4 * length);
        double first = curvature.applyAsDouble(0);
        double change = curvature.applyAsDouble(1) - first;
        return Math.abs(change) > 1e-9 * Math.abs(first)
                ? share -> (curvature.applyAsDouble(share) - first) / change
                : share -> share;
    }

    private State at(double distance) {
        int index = Stations.before(starts, distance);
        State from = states.get(index);
        if (index == starts.length - 1 || distance <= starts[index]) {
            return from;
        }
        State to = states.get(index + 1);
        double share =
                easings.get(index).applyAsDouble((distance - starts[index]) / (starts[index + 1] - starts[index]));
        return new State(
                from.lift() + share * (to.lift() - from.lift()), from.tilt() + share * (to.tilt() - from.tilt()));
    }
}
