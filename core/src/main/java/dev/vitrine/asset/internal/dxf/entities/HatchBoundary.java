package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;

/** Reads one boundary path of a hatch, which is a polyline or a chain of lines, arcs and splines. */
final class HatchBoundary {
    private static final int POLYLINE = 2;
    private static final int LINE_EDGE = 1;
    private static final int ARC_EDGE = 2;
    private static final int ELLIPSE_EDGE = 3;
    private static final int SPLINE_EDGE = 4;

    /** The ends of edges count as one point within this share of their length. */
    private static final double GAP = 1e-4;

    private HatchBoundary() {}

    /** Returns the path's points in object coordinates, with a Z of zero. */
    static List<Vector3d> points(Groups path, Pen pen) {
        if (path.flag(92, POLYLINE)) {
            var polyline = new FlatPolyline(0, true);
            path.split(10).forEach(vertex -> polyline.add(vertex, 0, 0));
            return Pen.distinct(polyline.points(), true);
        }
        var ring = new ArrayList<Vector3d>();
        int chained = 0;
        for (Groups groups : path.split(72)) {
            var edge = new ArrayList<>(edge(groups, pen));
            if (edge.size() > 1) {
                chain(ring, edge, chained++ == 1);
            }
        }
        if (ring.size() > 2 && touches(last(ring), ring.get(0), ring.get(1))) {
            ring.remove(ring.size() - 1);
        }
        return Pen.distinct(ring, true);
    }

    /** Edges come in order, but not always in the direction of the path. */
    private static void chain(List<Vector3d> ring, List<Vector3d> edge, boolean isSecond) {
        if (isSecond
                && distance(ring.get(0), edge) < distance(last(ring), edge) / 2
                && !touches(last(ring), edge.get(0), edge.get(1))) {
            Collections.reverse(ring);
        }
        if (!ring.isEmpty() && last(ring).distance(last(edge)) < last(ring).distance(edge.get(0)) / 2) {
            Collections.reverse(edge);
        }
        boolean joined = !ring.isEmpty() && touches(last(ring), edge.get(0), edge.get(1));
        ring.addAll(edge.subList(joined ? 1 : 0, edge.size()));
    }

    private static boolean touches(Vector3d point, Vector3d start, Vector3d next) {
        return point.distance(start) <= GAP * start.distance(next);
    }

    private static double distance(Vector3d point, List<Vector3d> edge) {
        return Math.min(point.distance(edge.get(0)), point.distance(last(edge)));
    }

    private static Vector3d last(List<Vector3d> points) {
        return points.get(points.size() - 1);
    }

    private static List<Vector3d> edge(Groups edge, Pen pen) {
        return switch (edge.integer(72)) {
            case LINE_EDGE -> List.of(edge.point(10), edge.point(11));
            case ARC_EDGE -> arc(edge, new Vector3d(edge.number(40), 0, 0), 1);
            case ELLIPSE_EDGE -> arc(edge, edge.point(11), edge.number(40, 1));
            case SPLINE_EDGE -> Splines.points(edge, edge.integer(94, 3), edge.numbers(42), false, pen);
            default -> {
                pen.damaged();
                yield List.of();
            }
        };
    }

    /** A clockwise edge also measures its angles clockwise. */
    private static List<Vector3d> arc(Groups edge, Vector3d major, double ratio) {
        double sign = edge.integer(73, 1) == 0 ? -1 : 1;
        var minor = new Vector3d(-major.y, major.x, 0).mul(ratio * sign);
        double start = parameter(edge.number(50), ratio);
        return Arcs.elliptic(
                edge.point(10), major, minor, start, Arcs.sweep(start, parameter(edge.number(51, 360), ratio)));
    }

    /** Unlike an ELLIPSE, an edge gives the angles of its ends as seen from the centre, in degrees. */
    private static double parameter(double degrees, double ratio) {
        double angle = Math.toRadians(Math.IEEEremainder(degrees, 360));
        return Math.atan2(Math.sin(angle), ratio * Math.cos(angle));
    }
}
