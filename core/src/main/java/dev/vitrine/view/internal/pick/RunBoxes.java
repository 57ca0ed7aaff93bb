package dev.vitrine.view.internal.pick;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The boxes around runs of a geometry's primitives, and around runs of those runs. They take one pass to make and under
 * a byte for each primitive; for primitives in no spatial order they spare nothing.
 */
final class RunBoxes {
    static final int RUN = 64;

    /** Three minima and three maxima for each run. */
    final double[] fine;

    final double[] coarse;

    RunBoxes(FloatBuffer positions, IntBuffer indices, int corners) {
        int step = RUN * corners;
        fine = empty((indices.limit() - 1) / step + 1);
        coarse = empty((fine.length / 6 - 1) / RUN + 1);
        for (int at = 0; at < fine.length; at += 6) {
            int first = at / 6 * step;
            int last = Math.min(indices.limit(), first + step);
            for (int axis = 0; axis < 3; axis++) {
                float low = Float.POSITIVE_INFINITY;
                float high = Float.NEGATIVE_INFINITY;
                for (int i = first; i < last; i++) {
                    float value = positions.get(indices.get(i) * 3 + axis);
                    if (Float.isFinite(value)) {
                        low = value < low ? value : low;
                        high = value > high ? value : high;
                    }
                }
                fine[at + axis] = low;
                fine[at + 3 + axis] = high;
                int above = at / 6 / RUN * 6 + axis;
                coarse[above] = Math.min(coarse[above], low);
                coarse[above + 3] = Math.max(coarse[above + 3], high);
            }
        }
    }

    private static double[] empty(int count) {
        double[] sides = new double[count * 6];
        Arrays.setAll(sides, i -> i % 6 < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        return sides;
    }
}
