package dev.vitrine.scene;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Adds points up to the box around them, leaving out those that are not finite or lie beyond a limit. */
final class BoundsSum {
    /** The farthest point that was beyond the limit, if {@link #farthestNode} is set. */
    final Vector3d farthest = new Vector3d();

    @Nullable
    SceneNode farthestNode;

    /** A node that was left out as its transform is beyond a float's range, and that transform's largest number. */
    @Nullable
    SceneNode overflowing;

    double overflow;

    /** Whose points are being added. */
    @Nullable
    SceneNode node;

    private final Vector3dc center;
    private final double limit;
    private final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    private final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
    private final Vector3d point = new Vector3d();

    BoundsSum() {
        this(new Vector3d(), Double.POSITIVE_INFINITY);
    }

    /** Takes only the points within a distance of {@code center}, and none of a node whose transform overflows. */
    BoundsSum(Vector3dc center, double limit) {
        this.center = center;
        this.limit = limit;
    }

    /** Returns the box around untransformed points. Plain comparisons make this several times as fast as {@link #add}. */
    static Bounds3 around(float[] positions) {
        float[] low = {Float.POSITIVE_INFINITY, Float.POSITIVE_INFINITY, Float.POSITIVE_INFINITY};
        float[] high = {Float.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY};
        for (int i = 0; i < positions.length; i += 3) {
            boolean finite = Float.isFinite(positions[i])
                    && Float.isFinite(positions[i + 1])
                    && Float.isFinite(positions[i + 2]);
            for (int axis = 0; finite && axis < 3; axis++) {
                if (positions[i + axis] < low[axis]) {
                    low[axis] = positions[i + axis];
                }
                if (positions[i + axis] > high[axis]) {
                    high[axis] = positions[i + axis];
                }
            }
        }
        return new Bounds3(low[0], low[1], low[2], high[0], high[1], high[2]);
    }

    void add(Vector3dc position) {
        if (!position.isFinite()) {
            return;
        }
        if (isNear(position)) {
            min.min(position);
            max.max(position);
        } else if (farthestNode == null || center.distance(position) > center.distance(farthest)) {
            farthest.set(position);
            farthestNode = node;
        }
    }

    private boolean isNear(Vector3dc position) {
        return limit == Double.POSITIVE_INFINITY || center.distance(position) <= limit;
    }

    /** Notes a node whose transform a float cannot hold. Returns whether its vertices count. */
    boolean admits(SceneNode shown, Matrix4dc transform) {
        double largest = 0;
        for (int i = 0; i < 12; i++) {
            largest = Math.max(largest, Math.abs(transform.get(i / 3, i % 3)));
        }
        if (largest <= Float.MAX_VALUE) {
            return true;
        }
        overflowing = shown;
        overflow = largest;
        return limit == Double.POSITIVE_INFINITY;
    }

    void add(Bounds3 box) {
        add(point.set(box.minX(), box.minY(), box.minZ()));
        add(point.set(box.maxX(), box.maxY(), box.maxZ()));
    }

    /** Adds every vertex. Two corners stand for them all where the transform keeps the axes. */
    void add(Geometry geometry, Matrix4dc transform) {
        boolean keepsAxes = transform.m01() == 0
                && transform.m02() == 0
                && transform.m10() == 0
                && transform.m12() == 0
                && transform.m20() == 0
                && transform.m21() == 0;
        Bounds3 box = geometry.bounds();
        Vector3d low = transform.transformPosition(new Vector3d(box.minX(), box.minY(), box.minZ()));
        Vector3d high = transform.transformPosition(new Vector3d(box.maxX(), box.maxY(), box.maxZ()));
        if (keepsAxes && isNear(low) && isNear(high)) {
            add(low);
            add(high);
        } else if (!holds(box, transform)) {
            add(geometry.positions(), transform);
        }
    }

    /** Returns whether a box adds nothing, which spares most of many instances the visit to their vertices. */
    private boolean holds(Bounds3 box, Matrix4dc transform) {
        var high = new Vector3d();
        transform.transformAab(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ(), point, high);
        return point.x >= min.x
                && point.y >= min.y
                && point.z >= min.z
                && high.x <= max.x
                && high.y <= max.y
                && high.z <= max.z;
    }

    void add(FloatBuffer positions, Matrix4dc transform) {
        for (int i = 0; i < positions.limit(); i += 3) {
            add(transform.transformPosition(point.set(positions.get(i), positions.get(i + 1), positions.get(i + 2))));
        }
    }

    /** Adds every vertex as the joints, given as world matrices times inverse bind matrices, move it. */
    void addSkinned(Geometry geometry, FloatBuffer positions, Matrix4dc[] joints) {
        IntBuffer indices = geometry.joints();
        FloatBuffer weights = geometry.weights();
        int influences = geometry.influences();
        var sum = new Vector3d();
        for (int vertex = 0; vertex < geometry.vertexCount(); vertex++) {
            sum.zero();
            for (int i = vertex * influences; i < (vertex + 1) * influences; i++) {
                point.set(positions.get(vertex * 3), positions.get(vertex * 3 + 1), positions.get(vertex * 3 + 2));
                sum.fma(weights.get(i), joints[Math.min(indices.get(i), joints.length - 1)].transformPosition(point));
            }
            add(sum);
        }
    }

    Bounds3 result() {
        return new Bounds3(min.x, min.y, min.z, max.x, max.y, max.z);
    }
}
