package dev.vitrine.asset.internal.mesh;

import java.util.function.IntPredicate;

/** Some corners of a ring, sorted into about as many cells, to find those near a triangle. */
final class CornerGrid {
    private final Ring ring;
    private final int side;
    private final Axis columns;
    private final Axis rows;

    /** For each cell, row by row, where its corners start in {@link #sorted}. */
    private final int[] starts;

    private final int[] sorted;

    private record Axis(double min, double scale, int cells) {
        static Axis over(double[] values, IntList corners, int cells) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < corners.size(); i++) {
                min = Math.min(min, values[corners.get(i)]);
                max = Math.max(max, values[corners.get(i)]);
            }
            return new Axis(min, max > min ? cells / (max - min) : 0, cells);
        }

        int cell(double value) {
            return Math.max(0, Math.min(cells - 1, (int) ((value - min) * scale)));
        }
    }

    CornerGrid(Ring ring, IntList corners) {
        this.ring = ring;
        side = 1 + (int) Math.sqrt(corners.size());
        columns = Axis.over(ring.x, corners, side);
        rows = Axis.over(ring.y, corners, side);
        starts = new int[side * side + 1];
        sorted = new int[corners.size()];
        for (int i = 0; i < sorted.length; i++) {
            starts[cell(corners.get(i))]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        for (int i = 0; i < sorted.length; i++) {
            sorted[--starts[cell(corners.get(i))]] = corners.get(i);
        }
    }

    /** Returns whether a corner in the cells that the triangle's bounds touch passes the test. */
    boolean anyNear(int a, int b, int c, IntPredicate test) {
        double[] x = ring.x;
        double[] y = ring.y;
        int left = columns.cell(Math.min(x[a], Math.min(x[b], x[c])));
        int right = columns.cell(Math.max(x[a], Math.max(x[b], x[c])));
        int top = rows.cell(Math.max(y[a], Math.max(y[b], y[c])));
        for (int row = rows.cell(Math.min(y[a], Math.min(y[b], y[c]))); row <= top; row++) {
            for (int i = starts[row * side + left]; i < starts[row * side + right + 1]; i++) {
                if (test.test(sorted[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    private int cell(int corner) {
        return rows.cell(ring.y[corner]) * side + columns.cell(ring.x[corner]);
    }
}
