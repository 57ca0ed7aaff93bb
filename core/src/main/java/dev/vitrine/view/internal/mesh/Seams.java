package dev.vitrine.view.internal.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Tells whether a mesh's open edges are only seams: gaps as wide as rounding, and T-junctions. */
final class Seams {
    /** The search for T-junctions is quadratic at worst, so a mesh with more open edges than this counts as open. */
    private static final int MOST_SPLIT = 20_000;

    /** Vertices are swept along a direction that no model is aligned with. */
    private static final Vector3dc SWEEP = new Vector3d(0.5377, 0.3189, 0.7803).normalize();

    private final WeldedMesh mesh;

    /** For each open edge, how many more triangles run along it from its lower vertex than from its higher. */
    private Map<Edge, Integer> open = new HashMap<>();

    private record Edge(int low, int high) {}

    /** Takes two vertices that a seam joins. */
    interface Joint {
        void join(int one, int other);
    }

    Seams(WeldedMesh mesh) {
        this.mesh = mesh;
    }

    /** Notes that so many triangles run from one vertex to another; fewer than none run back. */
    void add(int from, int to, int count) {
        if (from != to && count != 0) {
            var edge = new Edge(Math.min(from, to), Math.max(from, to));
            if (open.merge(edge, from < to ? count : -count, Integer::sum) == 0) {
                open.remove(edge);
            }
        }
    }

    /** Returns whether nothing stays open. */
    boolean close(Joint joint) {
        weld(joint);
        if (open.size() <= MOST_SPLIT) {
            split(joint);
        }
        return open.isEmpty();
    }

    private void weld(Joint joint) {
        int[] vertices = sweptVertices();
        double[] places = IntStream.of(vertices).mapToDouble(this::place).toArray();
        Map<Integer, Integer> moved = new HashMap<>();
        for (int i = 0; i < vertices.length; i++) {
            Vector3d point = mesh.vertex(vertices[i]);
            for (int j = i - 1; j >= 0 && places[i] - places[j] <= mesh.noise; j--) {
                if (point.distance(mesh.vertex(vertices[j])) <= mesh.noise) {
                    moved.put(vertices[i], moved.getOrDefault(vertices[j], vertices[j]));
                    joint.join(vertices[i], vertices[j]);
                    break;
                }
            }
        }
        takeOpen()
                .forEach((edge, count) ->
                        add(moved.getOrDefault(edge.low, edge.low), moved.getOrDefault(edge.high, edge.high), count));
    }

    private void split(Joint joint) {
        int[] vertices = sweptVertices();
        double[] places = IntStream.of(vertices).mapToDouble(this::place).toArray();
        var point = new Vector3d();
        takeOpen().forEach((edge, count) -> {
            Vector3d start = mesh.vertex(edge.low);
            Vector3d along = mesh.vertex(edge.high).sub(start);
            double last = Math.max(place(edge.low), place(edge.high)) + mesh.noise;
            int found = Arrays.binarySearch(places, Math.min(place(edge.low), place(edge.high)) - mesh.noise);
            var between = new TreeMap<Double, Integer>();
            for (int i = found < 0 ? -found - 1 : found; i < places.length && places[i] <= last; i++) {
                double share = mesh.vertex(vertices[i], point).sub(start).dot(along) / along.lengthSquared();
                if (share > 0 && share < 1 && point.fma(-share, along).length() <= mesh.noise) {
                    between.put(share, vertices[i]);
                }
            }
            int from = edge.low;
            for (int vertex : between.values()) {
                add(from, vertex, count);
                joint.join(from, vertex);
                from = vertex;
            }
            add(from, edge.high, count);
        });
    }

    private Map<Edge, Integer> takeOpen() {
        Map<Edge, Integer> taken = open;
        open = new HashMap<>();
        return taken;
    }

    private int[] sweptVertices() {
        return open.keySet().stream()
                .flatMap(edge -> Stream.of(edge.low, edge.high))
                .distinct()
                .sorted(Comparator.comparingDouble(this::place))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double place(int vertex) {
        double[] all = mesh.positions;
        return SWEEP.dot(all[vertex * 3], all[vertex * 3 + 1], all[vertex * 3 + 2]);
    }
}
