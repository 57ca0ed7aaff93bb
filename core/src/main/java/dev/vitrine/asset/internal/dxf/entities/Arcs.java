package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Cuts circles, ellipses, their arcs and the bulges of polylines into chords. */
final class Arcs {
    static final double TURN = 2 * Math.PI;

    private static final double QUARTER = Math.PI / 2;
    private static final int CHORDS_A_QUARTER = 16;

    /** Angles this near count as equal, since files round them. */
    private static final double SLACK = 1e-6;

    private Arcs() {}

    static void drawCircle(Groups entity, Pen pen) {
        if (entity.number(40) == 0) {
            pen.empty();
            return;
        }
        var ocs = new Ocs(entity);
        List<Vector3d> ring = ocs.toWorld(circular(entity.point(10), Math.abs(entity.number(40)), 0, TURN));
        if (ocs.extrusion().lengthSquared() == 0) {
            pen.line(ring, true);
        } else {
            // CAD programs shade a thick circle as a cylinder with both caps.
            pen.prism(ring, ocs.extrusion());
        }
    }

    static void drawArc(Groups entity, Pen pen) {
        if (entity.number(40) == 0 || entity.number(50) == entity.number(51, 360)) {
            pen.empty();
            return;
        }
        var ocs = new Ocs(entity);
        double start = Math.toRadians(entity.number(50));
        double end = Math.toRadians(entity.number(51, 360));
        List<Vector3d> points = circular(entity.point(10), Math.abs(entity.number(40)), start, sweep(start, end));
        pen.curve(ocs.toWorld(points), false, ocs.extrusion());
    }

    /** Unlike a circle, an ellipse is in world coordinates. */
    static void drawEllipse(Groups entity, Pen pen) {
        Vector3d major = entity.point(11);
        Vector3d minor = new Ocs(entity).normal().cross(major).mul(entity.number(40, 1));
        double start = entity.number(41);
        pen.line(elliptic(entity.point(10), major, minor, start, sweep(start, entity.number(42, TURN))), false);
    }

    /** Returns the angle counter-clockwise from one to another, which is a whole turn if they point the same way. */
    static double sweep(double start, double end) {
        double difference = end - start;
        if (difference > 0 && difference < QUARTER) {
            return difference;
        }
        double angle = difference - TURN * Math.floor(difference / TURN);
        return angle < SLACK || angle > TURN - SLACK ? TURN : angle;
    }

    /** Returns the points of an arc in a plane of constant Z. */
    static List<Vector3d> circular(Vector3dc center, double radius, double start, double sweep) {
        return elliptic(center, new Vector3d(radius, 0, 0), new Vector3d(0, radius, 0), start, sweep);
    }

    /**
     * Returns the points from one parameter over a signed sweep, with both ends. The ends of the axes are among them, so
     * the bounds are exact. Short arcs get finer chords, as they tend to have long radii.
     */
    static List<Vector3d> elliptic(Vector3dc center, Vector3dc major, Vector3dc minor, double start, double sweep) {
        var points = new ArrayList<Vector3d>();
        double first = Math.IEEEremainder(start, TURN);
        double sign = Math.signum(sweep);
        double length = Math.min(Math.abs(sweep), TURN);
        points.add(at(center, major, minor, Double.isNaN(sweep) ? sweep : first));
        double nextAxis = QUARTER * Math.floor((sign * first + SLACK) / QUARTER + 1) - sign * first;
        for (double done = 0; done < length; nextAxis += QUARTER) {
            double end = nextAxis < length - SLACK ? nextAxis : length;
            int chords = (int) Math.ceil(CHORDS_A_QUARTER * Math.sqrt(Math.min(1, (end - done) / QUARTER)));
            for (int i = 1; i <= chords; i++) {
                points.add(at(center, major, minor, first + sign * (done + (end - done) * i / chords)));
            }
            done = end;
        }
        if (length == TURN) {
            points.get(points.size() - 1).set(points.get(0));
        }
        return points;
    }

    private static Vector3d at(Vector3dc center, Vector3dc major, Vector3dc minor, double angle) {
        return new Vector3d(major)
                .mul(Math.cos(angle))
                .fma(Math.sin(angle), minor)
                .add(center);
    }

    /** Returns the points of a polyline's segment, with both ends. A bulge is the tangent of a quarter of its sweep. */
    static List<Vector3d> bulged(Vector3dc from, Vector3dc to, double bulge) {
        double chord = from.distance(to);
        if (Math.abs(bulge) < SLACK || chord == 0) {
            return List.of(new Vector3d(from), new Vector3d(to));
        }
        double aside = (1 / bulge - bulge) / 4;
        Vector3d center =
                from.lerp(to, 0.5, new Vector3d()).add((from.y() - to.y()) * aside, (to.x() - from.x()) * aside, 0);
        double start = Math.atan2(from.y() - center.y, from.x() - center.x);
        List<Vector3d> points = circular(center, center.distance(from), start, 4 * Math.atan(bulge));
        if (points.size() > 1) {
            points.get(0).set(from);
            points.get(points.size() - 1).set(to);
        }
        return points;
    }
}
