package dev.vitrine.cad.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;

/** Bounded curves end to end. Its parameter starts at 0 and adds up theirs. */
public final class CompositeCurve implements Curve {
    private final List<Curve> segments;
    private final double[] starts;
    private final Domain domain;

    /** Joins curves that all run the way of the whole; see {@link TrimmedCurve#reversed}. */
    public CompositeCurve(List<? extends Curve> segments) {
        this.segments = List.copyOf(segments);
        starts = new double[segments.size()];
        DoubleStream.Builder knots = DoubleStream.builder();
        double end = 0;
        double length = 0;
        for (int i = 0; i < starts.length; i++) {
            Curve segment = segments.get(i);
            Domain part = segment.domain();
            if (!part.isBounded()) {
                throw new GeometryException("a segment of a composite curve has no ends");
            }
            starts[i] = end;
            double[] breaks = part.breaks(part.start(), part.end());
            for (int k = i == 0 ? 1 : 0; k < breaks.length - 1; k++) {
                knots.add(end + breaks[k] - part.start());
            }
            end += part.length();
            length += segment.point(part.start()).distance(segment.point(part.start() + part.length() / 2));
        }
        GeometryException.requirePositive("the range of a composite curve", end);
        boolean closed = pointWithin(0).distance(pointWithin(end)) < ControlPoints.CLOSING_GAP * length;
        domain = new Domain(0, end, closed, knots.build().toArray());
    }

    public List<Curve> segments() {
        return segments;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double t) {
        return pointWithin(domain.wrap(t));
    }

    @Override
    public Vector3d derivative(double t) {
        double within = domain.wrap(t);
        int index = segmentAt(within);
        return segments.get(index).derivative(local(index, within));
    }

    private Vector3d pointWithin(double t) {
        int index = segmentAt(t);
        return segments.get(index).point(local(index, t));
    }

    private double local(int index, double t) {
        return segments.get(index).domain().start() + t - starts[index];
    }

    private int segmentAt(double t) {
        int found = Arrays.binarySearch(starts, t);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }
}
