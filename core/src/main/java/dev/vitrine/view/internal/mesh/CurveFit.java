package dev.vitrine.view.internal.mesh;

import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.ExactShape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Splits a smooth chain of vertices into straight lines and circular arcs. */
final class CurveFit {
    /** Any three points lie on a circle, and a short piece of any curve nearly does. */
    private static final int FEWEST_SEGMENTS = 4;

    private static final double LEAST_SWEEP = Math.toRadians(40);

    /** How far a vertex may lie off an arc, as a part of the radius. A whole circle is its own proof, and gets more. */
    private static final double ARC_TOLERANCE = 5e-5;

    private static final double CIRCLE_TOLERANCE = 2e-3;

    /** Beyond a true arc, the chain leaves the circle at once, by this part of the radius. An ellipse drifts off it. */
    private static final double DEPARTURE = 1e-3;

    private final int[] chain;
    private final Vector3d[] points;
    private final double noise;

    private CurveFit(WeldedMesh mesh, int[] chain) {
        this.chain = chain;
        points = IntStream.of(chain).mapToObj(mesh::vertex).toArray(Vector3d[]::new);
        noise = mesh.noise;
    }

    /** @param loop whether the chain ends where it begins, with no corner there */
    static void split(WeldedMesh mesh, int[] chain, boolean loop, List<BrepEdge> edges) {
        var fit = new CurveFit(mesh, chain);
        ExactShape circle = loop ? fit.circle(0, chain.length - 1, CIRCLE_TOLERANCE) : null;
        if (circle != null) {
            edges.add(new BrepEdge(edges.size(), chain, circle, false));
        } else {
            (loop ? new CurveFit(mesh, fit.fromLongestSegment()) : fit).split(edges);
        }
    }

    /** A slot's straight side, say, so that the loop does not begin within an arc. */
    private int[] fromLongestSegment() {
        int count = chain.length - 1;
        int longest = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(i -> points[i].distance(points[i + 1])))
                .orElseThrow();
        return IntStream.rangeClosed(0, count)
                .map(i -> chain[(longest + i) % count])
                .toArray();
    }

    private void split(List<BrepEdge> edges) {
        for (int at = 0; at < chain.length - 1; ) {
            int from = at;
            int straight = reach(from + 1, to -> isStraight(from, to));
            int round = reach(from + 2, to -> circle(from, to, ARC_TOLERANCE) != null);
            ExactShape shape =
                    round > straight && round - from >= FEWEST_SEGMENTS ? circle(from, round, ARC_TOLERANCE) : null;
            if (shape != null
                    && length(from, round) >= LEAST_SWEEP * shape.radius()
                    && departs(from - 1, shape)
                    && departs(round + 1, shape)) {
                at = round;
            } else {
                at = straight;
                shape = new ExactShape(
                        ExactShape.Kind.LINE, points[from], points[at].sub(points[from], new Vector3d()), 0);
            }
            edges.add(new BrepEdge(edges.size(), Arrays.copyOfRange(chain, from, at + 1), shape, false));
        }
    }

    /** Returns the last place up to which a shape fits, by steps that double and then halve. */
    private int reach(int least, IntPredicate fits) {
        int good = least;
        int step = 1;
        for (; good + step < chain.length && fits.test(good + step); step *= 2) {
            good += step;
        }
        for (step /= 2; step > 0; step /= 2) {
            good += good + step < chain.length && fits.test(good + step) ? step : 0;
        }
        return good;
    }

    private boolean isStraight(int from, int to) {
        Vector3d along = points[to].sub(points[from], new Vector3d()).normalize();
        var offset = new Vector3d();
        return IntStream.range(from + 1, to)
                .allMatch(i -> points[i].sub(points[from], offset).cross(along).length() <= noise);
    }

    private boolean departs(int place, ExactShape circle) {
        return place < 0
                || place >= points.length
                || !isOn(place, circle.origin(), circle.axis(), circle.radius(), DEPARTURE);
    }

    private boolean isOn(int place, Vector3dc center, Vector3dc axis, double radius, double tolerance) {
        Vector3d offset = points[place].sub(center, new Vector3d());
        return Math.hypot(offset.length() - radius, offset.dot(axis)) <= radius * tolerance + noise;
    }

    private double length(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> points[i].distance(points[i + 1]))
                .sum();
    }

    /** Returns the circle that a stretch of three or more segments lies on. */
    private @Nullable ExactShape circle(int from, int to, double tolerance) {
        boolean whole = points[from].distance(points[to]) < length(from, to) / 4;
        int middle = from + (to - from) / (whole ? 3 : 2);
        Vector3d u = points[middle].sub(points[from], new Vector3d());
        Vector3d v = points[whole ? from + (to - from) * 2 / 3 : to].sub(points[from], new Vector3d());
        Vector3d axis = u.cross(v, new Vector3d());
        Vector3d center = new Vector3d(v)
                .mul(u.lengthSquared())
                .fma(-v.lengthSquared(), u)
                .cross(axis)
                .div(2 * axis.lengthSquared());
        double radius = center.length();
        center.add(points[from]);
        axis.normalize();
        return IntStream.rangeClosed(from, to).allMatch(i -> isOn(i, center, axis, radius, tolerance))
                ? new ExactShape(ExactShape.Kind.CIRCLE, center, axis, radius)
                : null;
    }
}
