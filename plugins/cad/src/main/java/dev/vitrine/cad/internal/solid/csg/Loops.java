package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.PlaneAxes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** Strings edges into loops, and loops into polygons with holes. */
final class Loops {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Loops() {}

    /** Returns loops of points, none of which passes a point twice. Each point must have as many edges in as out. */
    static List<List<Integer>> trace(List<Edge> edges) {
        var onward = new HashMap<Integer, Deque<Integer>>();
        edges.forEach(edge ->
                onward.computeIfAbsent(edge.from(), key -> new ArrayDeque<>(2)).add(edge.to()));
        var loops = new ArrayList<List<Integer>>();
        var path = new ArrayList<Integer>();
        var places = new HashMap<Integer, Integer>();
        for (Edge start : edges) {
            for (Integer point = start.from(); point != null; ) {
                Integer place = places.get(point);
                if (place != null) {
                    List<Integer> loop = path.subList(place, path.size());
                    loops.add(new ArrayList<>(loop));
                    loop.forEach(places::remove);
                    loop.clear();
                }
                Deque<Integer> next = onward.get(point);
                if (next != null && !next.isEmpty()) {
                    places.put(point, path.size());
                    path.add(point);
                }
                point = next == null ? null : next.poll();
            }
        }
        return loops;
    }

    /** Returns a ring's normal, with twice its area as the length. */
    static Vector3d areaVector(List<Vector3dc> ring) {
        var sum = new Vector3d();
        var a = new Vector3d();
        var b = new Vector3d();
        for (int i = 2; i < ring.size(); i++) {
            sum.add(ring.get(i - 1).sub(ring.get(0), a).cross(ring.get(i).sub(ring.get(0), b)));
        }
        return sum;
    }

    /** Groups rings: each that runs counter-clockwise about a normal, followed by the others directly within it. */
    static List<List<List<Vector3dc>>> polygons(List<List<Vector3dc>> rings, Vector3dc normal, Budget budget) {
        var polygons = new ArrayList<List<List<Vector3dc>>>();
        var holes = new ArrayList<List<Vector3dc>>();
        for (List<Vector3dc> ring : rings) {
            if (areaVector(ring).dot(normal) >= 0) {
                polygons.add(new ArrayList<>(List.of(ring)));
            } else {
                holes.add(ring);
            }
        }
        if (polygons.size() == 1) {
            polygons.get(0).addAll(holes);
        } else if (!holes.isEmpty()) {
            var axes = new PlaneAxes(holes.get(0).get(0), normal);
            polygons.sort(Comparator.comparingDouble(
                    polygon -> areaVector(polygon.get(0)).length()));
            for (List<List<Vector3dc>> polygon : polygons) {
                budget.spend(4L * holes.size());
                List<Vector3dc> outline = polygon.get(0);
                var flat = new Coordinate[outline.size() + 1];
                Arrays.setAll(flat, i -> axes.flatten(outline.get(i % outline.size())));
                var locator = new IndexedPointInAreaLocator(FACTORY.createPolygon(flat));
                holes.removeIf(hole -> {
                    Coordinate onHole = axes.flatten(hole.get(0).lerp(hole.get(1), 0.5, new Vector3d()));
                    return locator.locate(onHole) == Location.INTERIOR && polygon.add(hole);
                });
            }
        }
        return polygons;
    }
}
