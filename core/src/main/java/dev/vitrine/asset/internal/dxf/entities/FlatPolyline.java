package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A polyline in a plane of its object coordinate system, whose segments may be arcs and have widths. */
final class FlatPolyline {
    /** At a sharper bend than this cosine, a mitre would be a long spike. */
    private static final double SHARPEST_MITRE = -0.9;

    private final List<Vertex> vertices = new ArrayList<>();
    private final double elevation;
    private final boolean closed;

    private record Vertex(Vector3d at, double bulge, double startWidth, double endWidth) {}

    /** A straight piece, with the unit vector to its left. */
    private record Chord(Vector3d from, Vector3d to, Vector3d left, double startWidth, double endWidth) {
        boolean isMitredTo(@Nullable Chord next) {
            return next != null && endWidth == next.startWidth && left.dot(next.left) > SHARPEST_MITRE;
        }

        Vector3d mitre(Chord other) {
            return left.add(other.left, new Vector3d()).div(1 + left.dot(other.left));
        }
    }

    FlatPolyline(double elevation, boolean closed) {
        this.elevation = elevation;
        this.closed = closed;
    }

    static void drawLightweight(Groups entity, Pen pen) {
        // Before R2000 some programs gave the elevation as a Z.
        var polyline = new FlatPolyline(entity.number(38, entity.number(30)), entity.flag(70, 1));
        double width = entity.number(43);
        for (Groups vertex : entity.split(10)) {
            polyline.add(vertex, width, width);
        }
        polyline.draw(new Ocs(entity), pen);
    }

    /** Adds a vertex, with the widths that it has unless it gives its own. */
    void add(Groups vertex, double startWidth, double endWidth) {
        vertices.add(new Vertex(
                new Vector3d(vertex.number(10), vertex.number(20), elevation),
                vertex.number(42),
                Math.abs(vertex.number(40, startWidth)),
                Math.abs(vertex.number(41, endWidth))));
    }

    /** Returns the points along its middle, in object coordinates. A closed one ends where it began. */
    List<Vector3d> points() {
        var points = new ArrayList<Vector3d>();
        if (!vertices.isEmpty()) {
            points.add(new Vector3d(vertices.get(0).at));
        }
        for (int i = 0; i < segmentCount(); i++) {
            List<Vector3d> segment = segment(i);
            points.addAll(segment.size() > 1 ? segment.subList(1, segment.size()) : segment);
        }
        return points;
    }

    private int segmentCount() {
        return closed ? vertices.size() : vertices.size() - 1;
    }

    private List<Vector3d> segment(int index) {
        Vertex from = vertices.get(index);
        return Arcs.bulged(from.at, vertices.get((index + 1) % vertices.size()).at, from.bulge);
    }

    void draw(Ocs ocs, Pen pen) {
        boolean wide = vertices.stream().anyMatch(vertex -> vertex.startWidth + vertex.endWidth > 0);
        List<Chord> chords = wide ? chords() : List.of();
        if (chords.isEmpty()) {
            pen.curve(ocs.toWorld(points()), closed, ocs.extrusion());
        }
        for (int i = 0; i < chords.size(); i++) {
            Chord before = closed || i > 0 ? chords.get((i + chords.size() - 1) % chords.size()) : null;
            Chord after = closed || i + 1 < chords.size() ? chords.get((i + 1) % chords.size()) : null;
            drawWide(before, chords.get(i), after, ocs, pen);
        }
    }

    private List<Chord> chords() {
        var chords = new ArrayList<Chord>();
        for (int index = 0; index < segmentCount(); index++) {
            Vertex vertex = vertices.get(index);
            List<Vector3d> points = Pen.distinct(segment(index), false);
            double length = 0;
            for (int i = 1; i < points.size(); i++) {
                length += points.get(i - 1).distance(points.get(i));
            }
            double width = vertex.startWidth;
            for (int i = 1; i < points.size(); i++) {
                Vector3d from = points.get(i - 1);
                Vector3d to = points.get(i);
                double growth = (vertex.endWidth - vertex.startWidth) * from.distance(to) / length;
                double next = i + 1 < points.size() ? width + growth : vertex.endWidth;
                chords.add(new Chord(from, to, new Vector3d(from.y - to.y, to.x - from.x, 0).normalize(), width, next));
                width = next;
            }
        }
        return chords;
    }

    private static void drawWide(@Nullable Chord before, Chord chord, @Nullable Chord after, Ocs ocs, Pen pen) {
        boolean joinsBefore = before != null && before.isMitredTo(chord);
        boolean joinsAfter = chord.isMitredTo(after);
        Vector3d atStart = before != null && joinsBefore ? chord.mitre(before) : chord.left;
        Vector3d atEnd = after != null && joinsAfter ? chord.mitre(after) : chord.left;
        List<Vector3d> corners = ocs.toWorld(List.of(
                new Vector3d(chord.from).fma(-chord.startWidth / 2, atStart),
                new Vector3d(chord.to).fma(-chord.endWidth / 2, atEnd),
                new Vector3d(chord.to).fma(chord.endWidth / 2, atEnd),
                new Vector3d(chord.from).fma(chord.startWidth / 2, atStart)));
        Vector3d extrusion = ocs.extrusion();
        if (chord.startWidth + chord.endWidth == 0) {
            pen.curve(corners.subList(0, 2), false, extrusion);
        } else if (extrusion.lengthSquared() > 0) {
            pen.prism(corners, extrusion);
        } else {
            pen.face(corners);
            // The edges keep it in sight where it is narrower than a pixel.
            pen.line(corners.subList(0, 2), false);
            pen.line(corners.subList(2, 4), false);
        }
    }
}
