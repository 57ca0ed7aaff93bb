package dev.vitrine.asset.internal.mesh;

import dev.vitrine.asset.internal.WarningCounter;
import org.joml.Vector3d;

/**
 * Cuts polygons in space into triangles that face the same way. A polygon may be concave, bent, and have holes, which
 * may run either way round. One object serves any number of polygons, on one thread.
 */
public final class Triangulator {
    /** Corners are snapped to whole numbers of this size, with which doubles tell left from right exactly. */
    private static final int GRID_BITS = 25;

    private final IntList ids = new IntList();
    private final DoubleList points = new DoubleList();
    private final IntList ringEnds = new IntList();
    private final Vector3d normal = new Vector3d();
    private final Vector3d along = new Vector3d();
    private final Vector3d across = new Vector3d();

    /** Returns a counter for the polygons that {@link #triangulate} gives false for. */
    public static WarningCounter crossingPolygons() {
        return new WarningCounter(
                "polygon crosses itself, and may be filled wrongly",
                "polygons cross themselves, and may be filled wrongly");
    }

    /** Adds a corner to the outline, or to the hole that was begun last. {@code id} stands for it in the triangles. */
    public void add(int id, double x, double y, double z) {
        ids.add(id);
        points.add(x, y, z);
    }

    /** Ends the outline or a hole. The corners that follow are those of a hole. */
    public void beginHole() {
        ringEnds.add(ids.size());
    }

    /**
     * Appends three ids for each triangle, and forgets the polygon. An outline of n corners gives n - 2 triangles, and a
     * hole of n corners n + 2 more.
     *
     * @return false if the edges cross, so that triangles overlap, or a hole lies outside; that is worth a warning
     */
    public boolean triangulate(IntList triangles) {
        int outline = ringEnds.isEmpty() ? ids.size() : ringEnds.get(0);
        boolean sound = true;
        if (ids.size() == 3 && outline == 3) {
            emit(0, 1, 2, triangles);
        } else if (ids.size() == 4 && outline == 4) {
            sound = cutQuad(triangles);
        } else if (outline >= 3) {
            sound = clipEars(outline, triangles);
        }
        ids.clear();
        points.clear();
        ringEnds.clear();
        return sound;
    }

    private boolean cutQuad(IntList triangles) {
        edge(0, 2, normal).cross(edge(1, 3, across));
        double first = Math.min(turn(0, 1, 2), turn(0, 2, 3));
        double second = first > 0 ? 0 : Math.min(turn(1, 2, 3), turn(1, 3, 0));
        int from = second > first ? 1 : 0;
        emit(from, from + 1, from + 2, triangles);
        emit(from, from + 2, (from + 3) % 4, triangles);
        if (normal.lengthSquared() == 0) {
            // The halves of a symmetric bow tie cancel, while a quad with no area has no halves.
            return cross(0, 1, 2).lengthSquared() == 0 || cross(1, 2, 3).lengthSquared() == 0;
        }
        return !(Math.max(first, second) < -EarClipper.OVERLAP_TOLERANCE * normal.lengthSquared());
    }

    private boolean clipEars(int outline, IntList triangles) {
        normal.zero();
        for (int i = 2; i < outline; i++) {
            normal.add(cross(0, i - 1, i));
        }
        for (int i = 2; i < outline && normal.lengthSquared() == 0; i++) {
            normal.set(cross(0, i - 1, i));
        }
        if (!(normal.lengthSquared() > 0 && Double.isFinite(normal.lengthSquared()))) {
            // It has no area or no place, so any triangles show the same.
            for (int i = 2; i < outline; i++) {
                emit(0, i - 1, i, triangles);
            }
            return true;
        }
        // For a polygon in a plane of the axes these are axes too, so that corners in a line stay exactly so.
        Vector3d right = new Vector3d()
                .setComponent(normal.normalize().minComponent(), 1)
                .cross(normal)
                .normalize();
        Vector3d up = normal.cross(right, new Vector3d());
        beginHole();
        var ring = new Ring(ids.size() + 2 * (ringEnds.size() - 1));
        double reach = 0;
        for (int i = 1; i < ids.size(); i++) {
            reach = Math.max(reach, edge(0, i, along).length());
        }
        double scale = Math.scalb(1.0, GRID_BITS - 1 - Math.getExponent(reach));
        for (int i = 0; i < ids.size(); i++) {
            edge(0, i, along).mul(scale);
            ring.add(ids.get(i), Math.rint(along.dot(right)), Math.rint(along.dot(up)));
        }
        ring.link(0, outline, true);
        boolean joined = HoleBridges.join(ring, ringEnds);
        return new EarClipper(ring, triangles).clip() && joined;
    }

    private double turn(int a, int b, int c) {
        return cross(a, b, c).dot(normal);
    }

    private Vector3d cross(int a, int b, int c) {
        return edge(a, b, along).cross(edge(a, c, across));
    }

    private Vector3d edge(int from, int to, Vector3d dest) {
        return dest.set(points.get(to * 3), points.get(to * 3 + 1), points.get(to * 3 + 2))
                .sub(points.get(from * 3), points.get(from * 3 + 1), points.get(from * 3 + 2));
    }

    private void emit(int a, int b, int c, IntList triangles) {
        triangles.add(ids.get(a), ids.get(b), ids.get(c));
    }
}
