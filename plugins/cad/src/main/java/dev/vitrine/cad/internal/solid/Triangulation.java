package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.mesh.planar.HalfEdgeMesh;
import dev.vitrine.cad.internal.mesh.planar.PolygonTriangulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/** Triangulates a polygon that lies in space, however tangled it is. */
public final class Triangulation {

    /** Joining holes takes time in proportion to their number times the number of points. */
    private static final long MOST_HOLE_WORK = 2_000_000_000L;

    private Triangulation() {}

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
        var axes = new PlaneAxes(outer.get(0), normal);
        try {
            return triangulate(rings, axes);
        } catch (GeometryException crossing) {
            return untangle(rings, axes);
        }
    }

    /** Tells whether a ring turns clearly left at every point, and goes round once. */
    static boolean isConvex(List<Vector3dc> ring, Vector3dc normal) {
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

    private static List<Vector3dc> triangulate(List<List<Vector3dc>> rings, PlaneAxes axes) {
        var points = new ArrayList<Vector3dc>();
        var numbers = new int[rings.size()][];
        for (int r = 0; r < numbers.length; r++) {
            int first = points.size();
            points.addAll(rings.get(r));
            numbers[r] = new int[points.size() - first];
            Arrays.setAll(numbers[r], i -> first + i);
        }
        var xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            Coordinate flat = axes.flatten(points.get(i));
            xy[2 * i] = flat.x;
            xy[2 * i + 1] = flat.y;
        }
        // Clipping ears leaves slivers along points that lie in a line, which the Delaunay flips remove.
        var mesh = new HalfEdgeMesh(xy, PolygonTriangulator.triangulate(xy, numbers), numbers);
        var corners = new ArrayList<Vector3dc>(mesh.halfEdgeCount());
        for (int edge = 0; edge < mesh.halfEdgeCount(); edge++) {
            corners.add(points.get(mesh.start(edge)));
        }
        return corners;
    }

    private static List<Vector3dc> untangle(List<List<Vector3dc>> rings, PlaneAxes axes) {
        var corners = new ArrayList<Vector3dc>();
        try {
            new Untangling(rings, axes).polygons().forEach(valid -> corners.addAll(triangulate(valid, axes)));
        } catch (GeometryException e) {
            throw new ModellingException("a face cannot be triangulated", e);
        }
        return corners;
    }
}
