package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.PlaneAxes;
import dev.vitrine.cad.internal.solid.PointWelder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/**
 * Splits segments in a plane wherever they meet, within a tolerance. JTS's snapping noder finds a crossing anywhere
 * along two segments that overlap but for rounding, and leaves a third such segment unsplit there. Here segments that
 * touch at an end never cross, and the splitting is repeated until nothing changes.
 */
final class Noding {
    private static final int ROUNDS = 6;
    private static final int STEPS_FOR_A_LINE = 100;
    private static final int STEPS_FOR_A_CROSSING = 2000;

    private final class Line {
        final Edge edge;
        final Vector3dc a;
        final Vector3dc b;
        final double length;
        final double left;
        final List<Integer> splits = new ArrayList<>(0);

        Line(Edge edge) {
            this.edge = edge;
            a = points.get(edge.from());
            b = points.get(edge.to());
            length = a.distance(b);
            left = Math.min(a.x(), b.x());
        }

        double side(Vector3dc point) {
            return ((b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x())) / length;
        }

        double along(Vector3dc point) {
            return ((b.x() - a.x()) * (point.x() - a.x()) + (b.y() - a.y()) * (point.y() - a.y())) / length;
        }

        boolean ends(int point) {
            return point == edge.from() || point == edge.to();
        }

        /** Tells whether a point lies on the line, and splits the line there. */
        boolean touch(int number) {
            if (ends(number)) {
                return true;
            }
            Vector3dc point = points.get(number);
            return Math.abs(side(point)) <= tolerance
                    && along(point) > 0
                    && along(point) < length
                    && splits.add(number);
        }
    }

    private final double tolerance;
    private final Budget budget;
    private final PointWelder welder;
    private final List<Vector3dc> points;

    private Noding(double tolerance, Budget budget) {
        this.tolerance = tolerance;
        this.budget = budget;
        welder = new PointWelder(tolerance);
        points = welder.points();
    }

    /** Returns the ends of lines that meet only there, each line once. */
    static List<Coordinate[]> of(List<Segment> segments, PlaneAxes axes, double tolerance, Budget budget) {
        var noding = new Noding(tolerance, budget);
        List<Edge> edges = new ArrayList<>();
        for (Segment segment : segments) {
            edges.add(new Edge(noding.add(axes.flatten(segment.from())), noding.add(axes.flatten(segment.to()))));
        }
        List<Line> lines = noding.lines(edges);
        for (int round = 0; round < ROUNDS && noding.findSplits(lines); round++) {
            lines = noding.lines(noding.split(lines));
        }
        var ends = new ArrayList<Coordinate[]>(lines.size());
        lines.forEach(line -> ends.add(
                new Coordinate[] {new Coordinate(line.a.x(), line.a.y()), new Coordinate(line.b.x(), line.b.y())}));
        return ends;
    }

    private int add(Coordinate point) {
        return welder.add(new Vector3d(point.x, point.y, 0));
    }

    private List<Line> lines(List<Edge> edges) {
        budget.spend((long) STEPS_FOR_A_LINE * edges.size());
        edges.sort(Comparator.comparingLong(Edge::key));
        var lines = new ArrayList<Line>(edges.size());
        long last = -1;
        for (Edge edge : edges) {
            if (edge.from() != edge.to() && edge.key() != last) {
                lines.add(new Line(edge));
                last = edge.key();
            }
        }
        lines.sort(Comparator.comparingDouble(line -> line.left));
        return lines;
    }

    private boolean findSplits(List<Line> lines) {
        boolean any = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            double right = Math.max(line.a.x(), line.b.x()) + tolerance;
            double low = Math.min(line.a.y(), line.b.y()) - tolerance;
            double high = Math.max(line.a.y(), line.b.y()) + tolerance;
            int j = i + 1;
            for (; j < lines.size() && lines.get(j).left <= right; j++) {
                Line other = lines.get(j);
                if ((other.a.y() >= low || other.b.y() >= low) && (other.a.y() <= high || other.b.y() <= high)) {
                    meet(line, other);
                }
            }
            budget.spend((j - i) / 4);
            any |= !line.splits.isEmpty();
        }
        return any;
    }

    private void meet(Line one, Line other) {
        boolean touch = one.touch(other.edge.from());
        touch |= one.touch(other.edge.to());
        touch |= other.touch(one.edge.from());
        touch |= other.touch(one.edge.to());
        double before = one.side(other.a);
        double after = one.side(other.b);
        if (touch) {
            budget.spend(STEPS_FOR_A_LINE / 4);
        } else if (before * after < 0 && other.side(one.a) * other.side(one.b) < 0) {
            budget.spend(STEPS_FOR_A_CROSSING);
            int crossing = welder.add(other.a.lerp(other.b, before / (before - after), new Vector3d()));
            for (Line line : List.of(one, other)) {
                if (!line.ends(crossing)) {
                    line.splits.add(crossing);
                }
            }
        }
    }

    private List<Edge> split(List<Line> lines) {
        var edges = new ArrayList<Edge>();
        for (Line line : lines) {
            line.splits.sort(Comparator.comparingDouble(point -> line.along(points.get(point))));
            int from = line.edge.from();
            for (int point : line.splits) {
                edges.add(new Edge(from, point));
                from = point;
            }
            edges.add(new Edge(from, line.edge.to()));
        }
        return edges;
    }
}
