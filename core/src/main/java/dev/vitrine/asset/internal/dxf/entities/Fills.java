package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.mesh.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Finds the fills that overlap in one plane and differ in colour. With no drawing order, they flicker. */
final class Fills {
    /** A fill is compared with this many before it, so that a drawing's cost stays linear. */
    private static final int REMEMBERED = 128;

    /** How far a point may lie off a triangle's plane, as a share of an edge. */
    private static final double COPLANAR = 1e-6;

    private final Deque<Fill> earlier = new ArrayDeque<>();

    /** {@code triangles} has three corners for each, and {@code sample} lies inside the first. */
    private record Fill(
            Block block, int color, List<Vector3d> triangles, Vector3d sample, Vector3d low, Vector3d high) {
        boolean covers(Vector3d point) {
            if (point.x < low.x || point.y < low.y || point.x > high.x || point.y > high.y) {
                return false;
            }
            for (int i = 0; i < triangles.size(); i += 3) {
                if (isInside(point, triangles.get(i), triangles.get(i + 1), triangles.get(i + 2))) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Takes a fill's triangles, and returns whether it lies on or under an earlier one of its block. */
    boolean add(Block block, int color, List<Vector3d> corners, IntList indices) {
        List<Vector3d> triangles = IntStream.range(0, indices.size())
                .mapToObj(i -> corners.get(indices.get(i)))
                .toList();
        Vector3d sample = new Vector3d(triangles.get(0))
                .add(triangles.get(1))
                .add(triangles.get(2))
                .div(3);
        var fill = new Fill(block, color, triangles, sample, new Vector3d(sample), new Vector3d(sample));
        for (Vector3d corner : corners) {
            fill.low.min(corner);
            fill.high.max(corner);
        }
        boolean overlaps = earlier.stream()
                .anyMatch(other -> other.color != color
                        && other.block.equals(block)
                        && (other.covers(sample) || fill.covers(other.sample)));
        earlier.addFirst(fill);
        if (earlier.size() > REMEMBERED) {
            earlier.removeLast();
        }
        return overlaps;
    }

    private static boolean isInside(Vector3d point, Vector3d a, Vector3d b, Vector3d c) {
        // In the frame of two edges and the normal, a point's X and Y are barycentric coordinates.
        Vector3d first = b.sub(a, new Vector3d());
        Vector3d second = c.sub(a, new Vector3d());
        Vector3d normal = first.cross(second, new Vector3d()).normalize(first.length());
        Vector3d at = new Matrix3d(first, second, normal).invert().transform(point.sub(a, new Vector3d()));
        return at.x >= 0 && at.y >= 0 && at.x + at.y <= 1 && Math.abs(at.z) <= COPLANAR;
    }
}
