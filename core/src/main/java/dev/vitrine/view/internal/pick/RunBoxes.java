package dev.vitrine.view.internal.pick;

import dev.vitrine.render.internal.mirror.MortonCurve;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The boxes around runs of a geometry's primitives, and around runs of those runs. They take one pass to make and under
 * a byte for each primitive; four more where the primitives come in no spatial order and have to be sorted.
 */
final class RunBoxes {
    private static final int RUN = 64;

    /** Past this many runs for a ray to search, on average, sorting pays. */
    private static final double MOST_RUNS_MET = 64;

    private static final int CELLS = 1 << 10;

    /** Three minima and three maxima for each run. */
    private final double[] fine;

    private final double[] coarse;

    private final int count;
    private final int @Nullable [] order;

    private RunBoxes(FloatBuffer positions, IntBuffer indices, int corners, int @Nullable [] order) {
        this.order = order;
        count = indices.limit() / corners;
        fine = empty((count - 1) / RUN + 1);
        coarse = empty((fine.length / 6 - 1) / RUN + 1);
        for (int place = 0; place < count; place++) {
            int first = primitive(place) * corners;
            int box = place / RUN * 6;
            for (int i = first; i < first + corners; i++) {
                int vertex = indices.get(i) * 3;
                for (int axis = 0; axis < 3; axis++) {
                    float value = positions.get(vertex + axis);
                    if (Float.isFinite(value)) {
                        widen(fine, box + axis, value, value);
                    }
                }
            }
        }
        gather(fine, coarse, RUN);
    }

    /** Takes the primitives as they come, for one search. */
    static RunBoxes once(FloatBuffer positions, IntBuffer indices, int corners) {
        return new RunBoxes(positions, indices, corners, null);
    }

    /** Sorts the primitives along a Morton curve first, if their own order makes the boxes too loose. */
    static RunBoxes lasting(FloatBuffer positions, IntBuffer indices, int corners) {
        RunBoxes plain = once(positions, indices, corners);
        double[] whole = empty(1);
        gather(plain.coarse, whole, Integer.MAX_VALUE);
        // A ray meets a box with a chance in proportion to its surface.
        if (surface(plain.fine) <= MOST_RUNS_MET * surface(whole)) {
            return plain;
        }
        double cell = Math.max(whole[3] - whole[0], Math.max(whole[4] - whole[1], whole[5] - whole[2])) / CELLS;
        long[] keys = new long[indices.limit() / corners];
        int[] steps = new int[3];
        for (int primitive = 0; primitive < keys.length; primitive++) {
            int vertex = indices.get(primitive * corners) * 3;
            for (int axis = 0; axis < 3; axis++) {
                int step = (int) ((positions.get(vertex + axis) - whole[axis]) / cell);
                steps[axis] = Math.max(0, Math.min(CELLS - 1, step));
            }
            keys[primitive] = MortonCurve.place(steps[0], steps[1], steps[2]) << 32 | primitive;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, place -> (int) keys[place]);
        return new RunBoxes(positions, indices, corners, order);
    }

    /** Tells whether a box, given as three minima and three maxima, is of interest. */
    interface BoxFilter {
        boolean admits(double[] sides, int at);
    }

    /** Returns whether a primitive in the boxes of interest passes a test, and stops at the first. */
    boolean any(BoxFilter filter, IntPredicate test) {
        int runs = fine.length / 6;
        for (int group = 0; group < coarse.length / 6; group++) {
            if (runs > 1 && !filter.admits(coarse, group * 6)) {
                continue;
            }
            for (int run = group * RUN; run < Math.min((group + 1) * RUN, runs); run++) {
                int end = filter.admits(fine, run * 6) ? Math.min(count, (run + 1) * RUN) : 0;
                for (int place = run * RUN; place < end; place++) {
                    if (test.test(primitive(place))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns the primitive at a place in the runs. */
    private int primitive(int place) {
        return order == null ? place : order[place];
    }

    private static double surface(double[] boxes) {
        double sum = 0;
        for (int at = 0; at < boxes.length; at += 6) {
            double x = Math.max(0, boxes[at + 3] - boxes[at]);
            double y = Math.max(0, boxes[at + 4] - boxes[at + 1]);
            double z = Math.max(0, boxes[at + 5] - boxes[at + 2]);
            sum += x * y + y * z + z * x;
        }
        return sum;
    }

    private static void gather(double[] small, double[] large, int each) {
        for (int at = 0; at < small.length; at += 6) {
            for (int axis = 0; axis < 3; axis++) {
                widen(large, at / 6 / each * 6 + axis, small[at + axis], small[at + 3 + axis]);
            }
        }
    }

    private static void widen(double[] boxes, int at, double low, double high) {
        if (low < boxes[at]) {
            boxes[at] = low;
        }
        if (high > boxes[at + 3]) {
            boxes[at + 3] = high;
        }
    }

    private static double[] empty(int count) {
        double[] sides = new double[count * 6];
        Arrays.setAll(sides, i -> i % 6 < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        return sides;
    }
}
