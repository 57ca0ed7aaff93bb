package dev.vitrine.asset.internal.mesh;

/** The corners of a polygon in its plane, linked so that the inside lies on the left. Corner 0 is on the outline. */
final class Ring {
    final int[] ids;
    final double[] x;
    final double[] y;
    final int[] next;
    final int[] previous;
    private int count;

    Ring(int capacity) {
        ids = new int[capacity];
        x = new double[capacity];
        y = new double[capacity];
        next = new int[capacity];
        previous = new int[capacity];
    }

    /** Adds a corner with no links, and returns its number. */
    int add(int id, double atX, double atY) {
        ids[count] = id;
        x[count] = atX;
        y[count] = atY;
        return count++;
    }

    /** Links the corners from {@code from} to just before {@code to} into a loop. */
    void link(int from, int to, boolean forwards) {
        for (int i = from; i < to; i++) {
            int following = i + 1 < to ? i + 1 : from;
            connect(forwards ? i : following, forwards ? following : i);
        }
    }

    void connect(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }

    /** Returns twice the triangle's area, which is positive for a turn to the left. */
    double turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    double turnAt(int corner) {
        return turn(previous[corner], corner, next[corner]);
    }

    boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }

    /** Returns whether the way from a corner to a point starts inside the polygon, and not along an edge. */
    boolean opensTowards(int corner, int point) {
        boolean leftOfIncoming = turn(previous[corner], corner, point) > 0;
        boolean leftOfOutgoing = turn(corner, next[corner], point) > 0;
        return turnAt(corner) > 0 ? leftOfIncoming && leftOfOutgoing : leftOfIncoming || leftOfOutgoing;
    }
}
