package dev.vitrine.studio.samples;

import dev.vitrine.studio.samples.Shape.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** The basic solids. All stand on the Y axis. */
final class Shapes {
    static final double TURN = 2 * Math.PI;
    static final double QUARTER = Math.PI / 2;

    private Shapes() {}

    /** Returns the point to which a rotation about Y takes (radius, y, 0). */
    static Vector3d polar(double radius, double angle, double y) {
        return new Vector3d(radius * StrictMath.cos(angle), y, -radius * StrictMath.sin(angle));
    }

    static <T> List<T> list(int count, IntFunction<T> element) {
        return IntStream.range(0, count).mapToObj(element).toList();
    }

    static List<Vector3d> circle(int points, double radius, double y) {
        return list(points, point -> polar(radius, TURN * point / points, y));
    }

    /** Turns a profile of radius, height pairs, which runs outwards along the bottom and inwards along the top. */
    static Shape lathe(int sides, double... profile) {
        return Loft.over(list(profile.length / 2, i -> circle(sides, profile[2 * i], profile[2 * i + 1])));
    }

    static Shape rod(int sides, double radius, double bottom, double top) {
        return lathe(sides, 0, bottom, radius, bottom, radius, top, 0, top);
    }

    /** A flat ring whose upper edges are chamfered. */
    static Shape washer(int sides, double inner, double outer, double bottom, double top) {
        double cut = Math.min(outer - inner, top - bottom) / 5;
        double edge = top - cut;
        return lathe(
                sides,
                inner,
                bottom,
                outer,
                bottom,
                outer,
                edge,
                outer - cut,
                top,
                inner + cut,
                top,
                inner,
                edge,
                inner,
                bottom);
    }

    static Shape sphere(int sides, double radius) {
        int bands = sides / 2;
        return Loft.over(list(bands + 1, band -> {
                    double angle = Math.PI * band / bands;
                    return circle(sides, radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle));
                }))
                .with(old ->
                        new Vertex(old.position(), old.position().normalize(new Vector3d()), old.u(), old.v(), null));
    }

    static Shape torus(int sides, double radius, double thickness) {
        int bands = 10;
        return Loft.over(list(bands + 1, band -> {
            double angle = TURN * band / bands;
            return circle(sides, radius - thickness * StrictMath.cos(angle), -thickness * StrictMath.sin(angle));
        }));
    }

    /** A round wire along a path in the XY plane, open at its ends. */
    static Shape wire(double radius, List<Vector3d> path) {
        int sides = 10;
        return Loft.over(list(path.size(), i -> {
            Vector3d along = new Vector3d(path.get(Math.min(i + 1, path.size() - 1)))
                    .sub(path.get(Math.max(i - 1, 0)))
                    .normalize();
            return circle(sides, radius, 0).stream()
                    .map(p -> new Vector3d(p.x * along.y, -p.x * along.x, p.z).add(path.get(i)))
                    .toList();
        }));
    }

    /** A box, centred in X and Z. */
    static Shape box(double width, double depth, double bottom, double top) {
        double x = width / 2;
        double z = depth / 2;
        return prism(bottom, top, x, z, x, -z, -x, -z, -x, z);
    }

    /** A convex outline of x, z pairs, anticlockwise from above, raised into a solid. */
    static Shape prism(double bottom, double top, double... outline) {
        int points = outline.length / 2;
        var rings = new ArrayList<List<Vector3d>>();
        for (int ring = 0; ring < 4; ring++) {
            double y = ring < 2 ? bottom : top;
            int step = ring == 1 || ring == 2 ? 2 : 0;
            rings.add(list(points, i -> new Vector3d(outline[step * i], y, outline[step * i + 1])));
        }
        return Loft.over(rings);
    }

    /** A centred box with round edges. The higher the power, from 2 for an ellipsoid, the squarer it is. */
    static Shape cushion(double width, double height, double depth, double power) {
        return sphere(20, 1)
                .with(old -> {
                    Vector3d p = raised(new Vector3d(old.position()), 2 / power);
                    return new Vertex(p, raised(p, power - 1).normalize(), old.u(), old.v(), null);
                })
                .scaled(width / 2, height / 2, depth / 2);
    }

    private static Vector3d raised(Vector3d p, double power) {
        return new Vector3d(raised(p.x, power), raised(p.y, power), raised(p.z, power));
    }

    private static double raised(double value, double power) {
        return Math.abs(value) < 1e-9 ? 0 : Math.copySign(StrictMath.pow(Math.abs(value), power), value);
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}. */
    static double ramp(double from, double to, double value) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }
}
