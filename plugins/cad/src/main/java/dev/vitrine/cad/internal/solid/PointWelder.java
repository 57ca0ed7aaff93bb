package dev.vitrine.cad.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Numbers points, and gives a point the number of the nearest earlier one within a tolerance. */
public final class PointWelder {
    private static final int CELL_IN_TOLERANCES = 16;

    private final double tolerance;
    private final double cellsPerUnit;
    private final List<Vector3dc> points = new ArrayList<>();
    /** The last point, plus one, in each bucket of grid cells; {@code earlier} links it to the one before. */
    private int[] buckets = new int[128];

    private int[] earlier = new int[64];

    /** Makes one with a positive tolerance. */
    public PointWelder(double tolerance) {
        this.tolerance = tolerance;
        cellsPerUnit = 1 / (CELL_IN_TOLERANCES * tolerance);
    }

    /** Returns the number of a point. The point is copied if it is new. */
    public int add(Vector3dc point) {
        int nearest = -1;
        double least = tolerance * tolerance;
        for (long x = cell(point.x() - tolerance); x <= cell(point.x() + tolerance); x++) {
            for (long y = cell(point.y() - tolerance); y <= cell(point.y() + tolerance); y++) {
                for (long z = cell(point.z() - tolerance); z <= cell(point.z() + tolerance); z++) {
                    for (int i = buckets[bucket(x, y, z)] - 1; i >= 0; i = earlier[i] - 1) {
                        double distance = points.get(i).distanceSquared(point);
                        if (distance <= least) {
                            least = distance;
                            nearest = i;
                        }
                    }
                }
            }
        }
        return nearest >= 0 ? nearest : append(new Vector3d(point));
    }

    /** Returns the points, by number. */
    public List<Vector3dc> points() {
        return points;
    }

    private int append(Vector3dc point) {
        int number = points.size();
        if (number == earlier.length) {
            earlier = new int[2 * number];
            buckets = new int[4 * number];
            for (int i = 0; i < number; i++) {
                link(i);
            }
        }
        points.add(point);
        link(number);
        return number;
    }

    private void link(int number) {
        Vector3dc point = points.get(number);
        int bucket = bucket(cell(point.x()), cell(point.y()), cell(point.z()));
        earlier[number] = buckets[bucket];
        buckets[bucket] = number + 1;
    }

    /** Cells are offset so that round numbers do not fall on their walls, and end far short of overflowing. */
    private long cell(double coordinate) {
        return (long) Math.floor(Math.max(-1e17, Math.min(1e17, coordinate * cellsPerUnit + 0.37)));
    }

    private int bucket(long x, long y, long z) {
        long hash = x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL + z * 0x165667B19E3779F9L;
        return (int) (((hash ^ (hash >>> 31)) * 0x9E3779B97F4A7C15L) >>> 36) & (buckets.length - 1);
    }
}
