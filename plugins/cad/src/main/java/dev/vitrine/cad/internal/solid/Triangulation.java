package dev.vitrine.cad.internal.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** Has JTS triangulate a polygon that lies in space. */
public final class Triangulation {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** Joining holes takes time in proportion to their number times the number of points. */
    private static final long MOST_HOLE_WORK = 2_000_000_000L;

    private final PlaneAxes axes;
    private final Map<Coordinate, Vector3dc> points = new HashMap<>();

    private Triangulation(PlaneAxes axes) {
        this.axes = axes;
    }

    /** Returns the unit normal about which a ring runs counter-clockwise, or zero if its points lie in a line. */
    public static Vector3d normal(List<Vector3dc> ring) {
        var sum = new Vector3d();
        var largest = new Vector3d();
        var part = new Vector3d();
        var side = new Vector3d();
        for (int i = 2; i < ring.size(); i++) {
            ring.get(i - 1).sub(ring.get(0), part).cross(ring.get(i).sub(ring.get(0), side));
            sum.add(part);
            if (part.lengthSquared() > largest.lengthSquared()) {
                largest.set(part);
            }
        }
        // The two halves of a bow tie cancel.
        Vector3d normal = sum.lengthSquared() > 1e-18 * largest.lengthSquared() ? sum : largest;
        return normal.lengthSquared() > 0 ? normal.normalize() : normal;
    }

    /** Returns three corners for each triangle, counter-clockwise about the normal of the first, outer ring. */
    public static List<Vector3dc> of(List<List<Vector3dc>> rings, Vector3dc normal) {
        List<Vector3dc> outer = rings.get(0);
        if (rings.size() == 1 && outer.size() == 3) {
            return outer;
        }
        if (rings.size() == 1 && isConvex(outer, normal)) {
            var corners = new ArrayList<Vector3dc>(3 * outer.size());
            for (int i = 2; i < outer.size(); i++) {
                corners.add(outer.get(0));
                corners.add(outer.get(i - 1));
                corners.add(outer.get(i));
            }
            return corners;
        }
        if (rings.stream().mapToLong(List::size).sum() * rings.size() > MOST_HOLE_WORK) {
            throw new ModellingException("a face has too many holes: " + (rings.size() - 1));
        }
        return new Triangulation(new PlaneAxes(outer.get(0), normal)).triangulate(rings);
    }

    /** Tells whether a ring turns clearly left at every point, and goes round once. */
    private static boolean isConvex(List<Vector3dc> ring, Vector3dc normal) {
        int size = ring.size();
        var before = ring.get(0).sub(ring.get(size - 1), new Vector3d());
        var after = new Vector3d();
        var cross = new Vector3d();
        for (int i = 0; i < size; i++) {
            ring.get((i + 1) % size).sub(ring.get(i), after);
            double least = 1e-4 * Math.sqrt(before.lengthSquared() * after.lengthSquared());
            if (!(before.cross(after, cross).dot(normal) > least)
                    || (i > 0
                            && i < size - 1
                            && ring.get(i).sub(ring.get(0), cross).cross(after).dot(normal) <= 0)) {
                return false;
            }
            before.set(after);
        }
        return true;
    }

    private List<Vector3dc> triangulate(List<List<Vector3dc>> rings) {
        var flat = new ArrayList<LinearRing>();
        for (List<Vector3dc> ring : rings) {
            var coordinates = new CoordinateList();
            for (Vector3dc point : ring) {
                Coordinate coordinate = axes.flatten(point);
                points.putIfAbsent(coordinate, point);
                coordinates.add(coordinate, false);
            }
            coordinates.closeRing();
            if (coordinates.size() >= 4) {
                flat.add(FACTORY.createLinearRing(coordinates.toCoordinateArray()));
            } else if (flat.isEmpty()) {
                return List.of();
            }
        }
        Polygon polygon =
                FACTORY.createPolygon(flat.get(0), flat.subList(1, flat.size()).toArray(LinearRing[]::new));
        try {
            return corners(polygon.isValid() ? polygon : repaired(polygon));
        } catch (RuntimeException e) {
            throw new ModellingException("a face cannot be triangulated", e);
        }
    }

    private static Geometry repaired(Polygon polygon) {
        Geometry fixed = GeometryFixer.fix(polygon);
        return fixed.getDimension() == 2 ? fixed : FACTORY.createPolygon();
    }

    private List<Vector3dc> corners(Geometry area) {
        var corners = new ArrayList<Vector3dc>();
        if (area.isEmpty()) {
            return corners;
        }
        for (Tri triangle : new ConstrainedDelaunayTriangulator(area).getTriangles()) {
            // JTS winds its triangles clockwise.
            for (int i = 2; i >= 0; i--) {
                corners.add(points.computeIfAbsent(triangle.getCoordinate(i), axes::lift));
            }
        }
        return corners;
    }
}
