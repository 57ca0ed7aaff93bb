package dev.vitrine.view.internal.overlay;

import java.util.Arrays;

/** The rectangles of a picture that are taken, listed in each cell of a grid that they touch. */
public final class CollisionGrid {
    private static final int SIDE = 32;
    private static final int NONE = -1;

    private final int[] firsts = new int[SIDE * SIDE];
    private int[] nexts = new int[64];

    /** The left, top, right and bottom of each entry. */
    private double[] edges = new double[4 * nexts.length];

    private int count;
    private double cellsPerX;
    private double cellsPerY;

    /** Empties it, for a picture of this size. Rectangles may reach beyond that. */
    public void reset(int width, int height) {
        Arrays.fill(firsts, NONE);
        count = 0;
        cellsPerX = (double) SIDE / width;
        cellsPerY = (double) SIDE / height;
    }

    public void take(double left, double top, double width, double height) {
        for (int row = cell(top * cellsPerY); row <= cell((top + height) * cellsPerY); row++) {
            for (int column = cell(left * cellsPerX); column <= cell((left + width) * cellsPerX); column++) {
                if (count == nexts.length) {
                    nexts = Arrays.copyOf(nexts, 2 * count);
                    edges = Arrays.copyOf(edges, 8 * count);
                }
                edges[4 * count] = left;
                edges[4 * count + 1] = top;
                edges[4 * count + 2] = left + width;
                edges[4 * count + 3] = top + height;
                nexts[count] = firsts[row * SIDE + column];
                firsts[row * SIDE + column] = count++;
            }
        }
    }

    /** Returns whether nothing is taken within a margin around a rectangle. */
    public boolean isFree(double x, double y, double width, double height, double margin) {
        double left = x - margin;
        double top = y - margin;
        double right = x + width + margin;
        double bottom = y + height + margin;
        for (int row = cell(top * cellsPerY); row <= cell(bottom * cellsPerY); row++) {
            for (int column = cell(left * cellsPerX); column <= cell(right * cellsPerX); column++) {
                for (int entry = firsts[row * SIDE + column]; entry != NONE; entry = nexts[entry]) {
                    int at = 4 * entry;
                    if (left < edges[at + 2] && right > edges[at] && top < edges[at + 3] && bottom > edges[at + 1]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static int cell(double place) {
        return Math.max(0, Math.min(SIDE - 1, (int) place));
    }
}
