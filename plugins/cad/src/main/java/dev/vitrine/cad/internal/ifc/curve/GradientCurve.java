package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;

/** A curve in plan with heights, which segments give as y over the distance x. Its parameter is that distance. */
final class GradientCurve implements Curve {
    private static final int NEWTON_STEPS = 8;

    private final Curve plan;
    private final List<CurveSegment> segments;
    private final double[] starts;
    private final Domain domain;

    GradientCurve(Curve plan, List<CurveSegment> segments) {
        if (segments.isEmpty()) {
            throw new GeometryException("a gradient curve has no segments");
        }
        this.plan = plan;
        this.segments = segments.stream()
                .sorted(Comparator.comparingDouble(segment -> segment.point(0).x))
                .toList();
        starts = this.segments.stream()
                .mapToDouble(segment -> segment.point(0).x)
                .toArray();
        CurveSegment last = this.segments.get(starts.length - 1);
        // Many exporters give a segment's length in plan, which is the shorter.
        double end = starts[starts.length - 1] + last.domain().end();
        domain = Stations.within(
                plan.domain(),
                Math.max(plan.domain().start(), starts[0]),
                Math.min(plan.domain().end(), end),
                starts);
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double distance) {
        int index = Stations.before(starts, distance);
        return plan.point(distance).add(0, 0, segments.get(index).point(lengthAt(index, distance)).y);
    }

    @Override
    public Vector3d derivative(double distance) {
        int index = Stations.before(starts, distance);
        Vector3d slope = segments.get(index).derivative(lengthAt(index, distance));
        return plan.derivative(distance).add(0, 0, slope.y / slope.x);
    }

    /** Returns how far along a segment a distance in plan is reached. */
    private double lengthAt(int index, double distance) {
        CurveSegment segment = segments.get(index);
        double length = distance - starts[index];
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double miss = distance - segment.point(length).x;
            length += miss / segment.derivative(length).x;
            if (Math.abs(miss) < 1e-6 * segment.domain().end()) {
                break;
            }
        }
        return length;
    }
}
