package dev.vitrine.cad.internal.solid.csg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.joml.Vector3dc;

/** Makes the boundaries of pieces that were cut apart from each other agree, point for point. */
final class Stitching {
    private static final int ROUNDS = 3;

    private final List<Piece> pieces;
    private final List<Vector3dc> points;
    private final double tolerance;
    private final Budget budget;

    Stitching(List<Piece> pieces, List<Vector3dc> points, double tolerance, Budget budget) {
        this.pieces = pieces;
        this.points = points;
        this.tolerance = tolerance;
        this.budget = budget;
    }

    /** Splits edges at the T-junctions on them, and returns the edges that still have no opposite. */
    List<Edge> closeJunctions() {
        List<Edge> open = openEdges();
        for (int round = 0; round < ROUNDS && !open.isEmpty() && split(open); round++) {
            open = openEdges();
        }
        return open;
    }

    /** Returns the points that only divide a straight edge between two pieces which both need new triangles anyway. */
    BitSet needlessPoints() {
        var first = new int[points.size()];
        var second = new int[points.size()];
        Arrays.fill(first, -1);
        Arrays.fill(second, -1);
        var needed = new BitSet();
        for (Piece piece : pieces) {
            for (Edge edge : piece.edges) {
                for (int end = 0; end < 2; end++) {
                    int point = end == 0 ? edge.from() : edge.to();
                    int other = end == 0 ? edge.to() : edge.from();
                    if (first[point] < 0) {
                        first[point] = other;
                    } else if (first[point] != other && second[point] < 0) {
                        second[point] = other;
                    }
                    if (piece.whole || (first[point] != other && second[point] != other)) {
                        needed.set(point);
                    }
                }
            }
        }
        var needless = new BitSet();
        for (int p = 0; p < first.length; p++) {
            if (!needed.get(p) && second[p] >= 0) {
                var line = new Segment(points.get(first[p]), points.get(second[p]));
                double nearer = Math.min(
                        points.get(p).distance(line.from()), points.get(p).distance(line.to()));
                needless.set(p, line.passes(points.get(p), Math.min(tolerance, 0.01 * nearer)));
            }
        }
        return needless;
    }

    /** Returns about how much area is missing within some open edges. Hairline cracks have next to none. */
    double holeArea(List<Edge> open) {
        double area = 0;
        for (List<Integer> loop : Loops.trace(open)) {
            area += Loops.areaVector(loop.stream().map(points::get).toList()).length() / 2;
        }
        return area;
    }

    private List<Edge> openEdges() {
        var all = new ArrayList<Edge>();
        for (Piece piece : pieces) {
            for (Edge edge : piece.edges) {
                all.add(piece.flipped ? new Edge(edge.to(), edge.from()) : edge);
            }
        }
        return Edge.unmatched(all);
    }

    private boolean split(List<Edge> open) {
        record End(int point, Box box) {}
        List<End> ends = open.stream()
                .map(Edge::from)
                .distinct()
                .map(p -> new End(p, new Box().add(points.get(p))))
                .toList();
        var tree = new BoxTree<>(ends, End::box, budget);
        var junctions = new TreeMap<Long, List<Integer>>();
        for (Edge edge : open) {
            Segment line = segment(edge);
            var on = new ArrayList<Integer>();
            tree.search(line.box().grow(tolerance)::meets, end -> {
                if (end.point() != edge.from()
                        && end.point() != edge.to()
                        && line.passes(points.get(end.point()), tolerance)) {
                    on.add(end.point());
                }
            });
            if (!on.isEmpty()) {
                junctions.put(edge.key(), on);
            }
        }
        for (Piece piece : pieces) {
            if (piece.edges.stream().anyMatch(edge -> junctions.containsKey(edge.key()))) {
                var edges = new ArrayList<Edge>();
                piece.edges.forEach(edge -> divide(edge, junctions.getOrDefault(edge.key(), List.of()), edges));
                piece.edges = Edge.unmatched(edges);
                piece.whole = false;
            }
        }
        return !junctions.isEmpty();
    }

    private void divide(Edge edge, List<Integer> junctions, List<Edge> parts) {
        Segment line = segment(edge);
        int from = edge.from();
        for (int point : junctions.stream()
                .sorted(Comparator.comparingDouble(p -> line.share(points.get(p))))
                .toList()) {
            parts.add(new Edge(from, point));
            from = point;
        }
        parts.add(new Edge(from, edge.to()));
    }

    private Segment segment(Edge edge) {
        return new Segment(points.get(edge.from()), points.get(edge.to()));
    }
}
