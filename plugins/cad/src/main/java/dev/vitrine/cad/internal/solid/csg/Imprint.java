package dev.vitrine.cad.internal.solid.csg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Collects the lines along which triangles meet a face. Corners within the tolerance of its plane lie in it. */
final class Imprint {
    private static final int FEW_EDGES = 64;

    private final Face face;
    private final double tolerance;
    private final Box reach;
    private final Map<Face, Boolean> coplanar = new HashMap<>();
    private final Map<Face, List<Segment>> crossings = new LinkedHashMap<>();
    private final List<Segment> rims = new ArrayList<>();

    Imprint(Face face, double tolerance) {
        this.face = face;
        this.tolerance = tolerance;
        reach = new Box().add(face.box).grow(2 * tolerance);
    }

    /** Tells whether another face lies in the plane of this one. */
    boolean isCoplanar(Face other) {
        return other.equals(face) || coplanar.computeIfAbsent(other, key -> face.isCoplanar(key, tolerance));
    }

    /** Adds the line or the edges that a triangle has in the plane. */
    void add(Triangle triangle) {
        var heights = new double[3];
        boolean flush = isCoplanar(triangle.face());
        for (int k = 0; k < 3 && !flush; k++) {
            double height = face.height(triangle.corners[k]);
            heights[k] = Math.abs(height) <= tolerance ? 0 : height;
        }
        flush = heights[0] == 0 && heights[1] == 0 && heights[2] == 0;
        Vector3dc first = null;
        for (int k = 0; k < 3; k++) {
            int next = (k + 1) % 3;
            Vector3dc point = null;
            if (flush) {
                if (triangle.isRim(k)) {
                    rims.add(new Segment(triangle.corners[k], triangle.corners[next]));
                }
            } else if (heights[k] == 0) {
                point = triangle.corners[k];
            } else if (heights[k] * heights[next] < 0) {
                // From below to above, so that the triangle beyond this side finds the very same point.
                int low = heights[k] < 0 ? k : next;
                int high = k + next - low;
                point = triangle.corners[low].lerp(
                        triangle.corners[high], heights[low] / (heights[low] - heights[high]), new Vector3d());
            }
            if (first == null) {
                first = point;
            } else if (point != null) {
                crossings
                        .computeIfAbsent(triangle.face(), key -> new ArrayList<>())
                        .add(new Segment(first, point));
            }
        }
    }

    /** Returns the lines that may divide the face, with those of one other face joined up. */
    List<Segment> segments(List<Segment> rim) {
        var segments = new ArrayList<>(rims);
        crossings.forEach((other, pieces) -> join(pieces, face.normal.cross(other.normal, new Vector3d()), segments));
        segments.removeIf(segment -> !segment.box().meets(reach));
        for (int i = 0; i < rim.size() && rim.size() <= FEW_EDGES && !segments.isEmpty(); i++) {
            dropBeyond(rim.get(i), rim, segments);
        }
        return segments;
    }

    /** Drops the lines on or beyond an edge that has the whole face to its left. This spares most flush faces any cells. */
    private void dropBeyond(Segment edge, List<Segment> rim, List<Segment> segments) {
        Vector3d inward = face.normal
                .cross(edge.to().sub(edge.from(), new Vector3d()), new Vector3d())
                .normalize();
        double level = inward.dot(edge.from());
        double slack = tolerance / 8;
        for (Segment other : rim) {
            if (inward.dot(other.from()) < level - slack) {
                return;
            }
        }
        segments.removeIf(
                segment -> inward.dot(segment.from()) < level + slack && inward.dot(segment.to()) < level + slack);
    }

    private void join(List<Segment> pieces, Vector3dc direction, List<Segment> joined) {
        pieces.replaceAll(piece -> piece.from().dot(direction) <= piece.to().dot(direction)
                ? piece
                : new Segment(piece.to(), piece.from()));
        pieces.sort(Comparator.comparingDouble(piece -> piece.from().dot(direction)));
        Segment run = pieces.get(0);
        for (Segment piece : pieces.subList(1, pieces.size())) {
            var longer = new Segment(run.from(), piece.to());
            if (run.to().distanceSquared(piece.from()) == 0 && longer.passes(piece.from(), tolerance / 4)) {
                run = longer;
            } else {
                joined.add(run);
                run = piece;
            }
        }
        joined.add(run);
    }
}
