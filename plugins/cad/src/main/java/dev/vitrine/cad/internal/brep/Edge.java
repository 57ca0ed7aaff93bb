package dev.vitrine.cad.internal.brep;

import dev.vitrine.cad.internal.geometry.BSplineCurve;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Line;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A piece of a curve between two vertices. Faces that meet in it share the object; vertices are the same if equal. */
public final class Edge {
    private final long id;
    private final @Nullable Curve path;
    private final Vector3dc start;
    private final Vector3dc end;

    private Edge(long id, @Nullable Curve path, Vector3dc start, Vector3dc end) {
        this.id = id;
        this.path = path;
        // Adding 0 turns -0 into 0, which vectors would tell apart.
        this.start = start.add(0, 0, 0, new Vector3d());
        this.end = end.add(0, 0, 0, new Vector3d());
    }

    public static Edge straight(long id, Vector3dc start, Vector3dc end) {
        return new Edge(id, null, start, end);
    }

    /** Makes an edge of the whole of a bounded curve. */
    public static Edge along(long id, Curve curve) {
        Domain domain = curve.domain();
        if (!domain.isBounded()) {
            throw new GeometryException("a curve has no ends");
        }
        Vector3d start = curve.point(domain.start());
        return new Edge(id, curve, start, domain.isPeriodic() ? start : curve.point(domain.end()));
    }

    /**
     * Makes the edge between two points of a curve; all the way round, if they are the same.
     *
     * @param sameSense whether it runs the way of the curve
     */
    public static Edge on(long id, Curve curve, Vector3dc start, Vector3dc end, boolean sameSense) {
        if (curve instanceof TrimmedCurve trimmed) {
            // The vertices say where the edge ends, and are more often right than the trims.
            return on(id, trimmed.basis(), start, end, sameSense == trimmed.isForward());
        }
        if (curve instanceof Line) {
            return straight(id, start, end);
        }
        double from = parameterOf(curve, start, sameSense);
        double to = parameterOf(curve, end, !sameSense);
        Domain domain = curve.domain();
        if (start.distance(end) == 0 && !domain.isPeriodic()) {
            return isLoopThrough(curve, start)
                    ? new Edge(id, sameSense ? curve : TrimmedCurve.reversed(curve), start, end)
                    : straight(id, start, end);
        }
        if (from == to && !domain.isPeriodic()) {
            return straight(id, start, end);
        }
        return new Edge(id, TrimmedCurve.of(curve, from, to, sameSense), start, end);
    }

    /** Tries an end of the curve first, where most vertices of splines are. */
    private static double parameterOf(Curve curve, Vector3dc point, boolean likelyAtStart) {
        Domain domain = curve.domain();
        if (curve instanceof BSplineCurve) {
            double end = likelyAtStart ? domain.start() : domain.end();
            Vector3d there = curve.point(end);
            if (there.distance(point) < 1e-6 * there.distance(curve.point(domain.start() + domain.length() / 2))) {
                return end;
            }
        }
        return curve.parameterOf(point);
    }

    /** Returns whether a curve that does not quite close starts and ends near a point. */
    private static boolean isLoopThrough(Curve curve, Vector3dc point) {
        Domain domain = curve.domain();
        return domain.isBounded()
                && curve.point(domain.start()).distance(point)
                                + curve.point(domain.end()).distance(point)
                        < 0.1
                                * curve.point(domain.start() + domain.length() / 2)
                                        .distance(point);
    }

    public long id() {
        return id;
    }

    Vector3dc start() {
        return start;
    }

    Vector3dc end() {
        return end;
    }

    /** Returns the curve from its start to its end, or null if it is straight. */
    @Nullable
    public Curve path() {
        return path;
    }

    /** Returns a few of its points, from which to judge its size. */
    public List<Vector3dc> probes() {
        List<Vector3dc> probes = new ArrayList<>(List.of(start, end));
        for (int i = 1; path != null && i < 7; i++) {
            probes.add(path.point(path.domain().start() + path.domain().length() * i / 7));
        }
        return probes;
    }

    /** Returns whether it is a mere point, as at a pole. */
    boolean isDegenerate() {
        return probes().stream().allMatch(point -> point.distance(start) < 1e-6);
    }

    /** Returns the polyline that follows it. */
    public List<Vector3dc> points(Tolerance tolerance) {
        return new SampledEdge(this, tolerance).points();
    }

    public ExactShape shape() {
        if (path != null) {
            return path.shape();
        }
        return start.distance(end) > 1e-100 ? Line.through(start, end).shape() : ExactShape.OTHER;
    }
}
