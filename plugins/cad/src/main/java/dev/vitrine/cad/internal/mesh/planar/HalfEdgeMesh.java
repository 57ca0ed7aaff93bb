package dev.vitrine.cad.internal.mesh.planar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * A triangulation that stays Delaunay as points are added, and whose boundary never changes. Triangle {@code t} has the
 * half-edges {@code 3t} to {@code 3t + 2}, anticlockwise.
 */
public final class HalfEdgeMesh {
    public static final int NONE = -1;

    private double[] xy;
    private int points;
    private int[] origins;
    private int[] twins;
    private int halfEdges;
    private final Deque<Integer> changed = new ArrayDeque<>();
    private final BitSet waiting = new BitSet();
    private final Deque<Integer> suspects = new ArrayDeque<>();

    /** Takes over a polygon's triangles, and flips their inner sides until they are Delaunay. */
    public HalfEdgeMesh(double[] xy, int[] triangles, int[][] rings) {
        this.xy = xy;
        points = xy.length / 2;
        origins = triangles;
        halfEdges = triangles.length;
        twins = new int[halfEdges];
        Arrays.fill(twins, NONE);
        linkTwins();
        keepApart(rings);
        for (int edge = 0; edge < halfEdges; edge++) {
            touch(edge / 3);
            if (twins[edge] > edge) {
                suspects.push(edge);
            }
        }
        legalize();
    }

    private void linkTwins() {
        Map<Long, Integer> unmatched = new HashMap<>();
        for (int edge = 0; edge < halfEdges; edge++) {
            Integer twin = unmatched.remove(key(end(edge), start(edge)));
            if (twin == null) {
                unmatched.put(key(start(edge), end(edge)), edge);
            } else {
                link(edge, twin);
            }
        }
    }

    /** Makes a boundary of each ring's side that has triangles on both sides, as a slit has. */
    private void keepApart(int[][] rings) {
        Set<Long> sides = new HashSet<>();
        for (int[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                sides.add(key(ring[i], ring[(i + 1) % ring.length]));
            }
        }
        for (int edge = 0; edge < halfEdges; edge++) {
            if (twins[edge] != NONE && sides.contains(key(start(edge), end(edge)))) {
                twins[twins[edge]] = NONE;
                twins[edge] = NONE;
            }
        }
    }

    /** Returns a number for a pair of points that also hashes well. */
    public static long key(int from, int to) {
        return ((long) from << 32 | to) * 0x9E3779B97F4A7C15L;
    }

    public static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    public int pointCount() {
        return points;
    }

    public int halfEdgeCount() {
        return halfEdges;
    }

    /** Returns a point's x for axis 0, or its y for axis 1. */
    public double coordinate(int point, int axis) {
        return xy[2 * point + axis];
    }

    public int start(int edge) {
        return origins[edge];
    }

    public int end(int edge) {
        return origins[next(edge)];
    }

    /** Returns the third corner of the half-edge's triangle. */
    public int apex(int edge) {
        return origins[next(next(edge))];
    }

    /** Returns the half-edge that runs the other way, or {@link #NONE} on the boundary. */
    public int twin(int edge) {
        return twins[edge];
    }

    public double length(int edge) {
        return Rings.distance(xy, start(edge), end(edge));
    }

    /** Returns how far the apex is from the half-edge's line. */
    public double height(int edge) {
        return 2 * Rings.area(xy, start(edge), end(edge), apex(edge)) / length(edge);
    }

    /** Returns the triangle that has waited longest since it was made or changed, or {@link #NONE}. */
    public int pollChanged() {
        Integer triangle = changed.poll();
        if (triangle == null) {
            return NONE;
        }
        waiting.clear(triangle);
        return triangle;
    }

    /** Returns whether {@link #pollChanged} has yet to give a triangle. */
    public boolean isWaiting(int triangle) {
        return waiting.get(triangle);
    }

    /** Makes {@link #pollChanged} give every triangle again. */
    public void touchAll() {
        for (int triangle = 0; triangle < halfEdges / 3; triangle++) {
            touch(triangle);
        }
    }

    private void touch(int triangle) {
        if (!waiting.get(triangle)) {
            waiting.set(triangle);
            changed.add(triangle);
        }
    }

    /** Adds a point that lies within a triangle or on one of its inner sides. */
    public void insert(int triangle, double x, double y) {
        if (2 * points == xy.length) {
            xy = Arrays.copyOf(xy, 2 * xy.length);
        }
        int point = points++;
        xy[2 * point] = x;
        xy[2 * point + 1] = y;
        if (halfEdges + 6 > origins.length) {
            origins = Arrays.copyOf(origins, 2 * halfEdges + 6);
            twins = Arrays.copyOf(twins, origins.length);
        }
        int first = 3 * triangle;
        int[] corners = {origins[first], origins[first + 1], origins[first + 2]};
        int[] neighbours = {twins[first], twins[first + 1], twins[first + 2]};
        int[] bases = {first, halfEdges, halfEdges + 3};
        halfEdges += 6;
        for (int i = 0; i < 3; i++) {
            setTriangle(bases[i], corners[i], corners[(i + 1) % 3], point);
            link(bases[i], neighbours[i]);
            link(bases[i] + 1, bases[(i + 1) % 3] + 2);
            suspects.push(bases[i]);
        }
        // A point on a side leaves a flat triangle, which the first flip takes away.
        legalize();
    }

    private void setTriangle(int first, int a, int b, int c) {
        origins[first] = a;
        origins[next(first)] = b;
        origins[next(next(first))] = c;
        touch(first / 3);
    }

    private void link(int edge, int twin) {
        twins[edge] = twin;
        if (twin != NONE) {
            twins[twin] = edge;
        }
    }

    private void legalize() {
        // Rounding could make flips go round in a circle.
        long flipsLeft = 200L * halfEdges;
        while (!suspects.isEmpty()) {
            int edge = suspects.pop();
            if (twins[edge] != NONE && !isDelaunay(edge) && canFlip(edge) && flipsLeft-- > 0) {
                int twin = twins[edge];
                flip(edge);
                suspects.push(next(edge));
                suspects.push(next(next(edge)));
                suspects.push(next(twin));
                suspects.push(next(next(twin)));
            }
        }
    }

    /** Returns whether the two angles that face a side make at most a half turn. */
    private boolean isDelaunay(int edge) {
        int a = start(edge);
        int b = end(edge);
        int left = apex(edge);
        int right = apex(twins[edge]);
        double first = Rings.dot(xy, left, a, b) * Rings.area(xy, b, a, right);
        double second = Rings.dot(xy, right, a, b) * Rings.area(xy, a, b, left);
        double scale = Rings.dot(xy, a, b, b);
        return first + second >= -1e-9 * (Math.abs(first) + Math.abs(second)) - 1e-14 * scale * scale;
    }

    /** Returns whether an inner side is the diagonal of a convex quadrilateral. */
    public boolean canFlip(int edge) {
        int left = apex(edge);
        int right = apex(twins[edge]);
        return Rings.area(xy, left, right, end(edge)) > 0 && Rings.area(xy, right, left, start(edge)) > 0;
    }

    /** Replaces an inner side by the other diagonal, which keeps its two numbers. */
    public void flip(int edge) {
        int twin = twins[edge];
        int a = start(edge);
        int b = end(edge);
        int left = apex(edge);
        int right = apex(twin);
        int beyondBLeft = twins[next(edge)];
        int beyondLeftA = twins[next(next(edge))];
        int beyondARight = twins[next(twin)];
        int beyondRightB = twins[next(next(twin))];
        setTriangle(edge, left, right, b);
        setTriangle(twin, right, left, a);
        link(next(edge), beyondRightB);
        link(next(next(edge)), beyondBLeft);
        link(next(twin), beyondLeftA);
        link(next(next(twin)), beyondARight);
    }
}
