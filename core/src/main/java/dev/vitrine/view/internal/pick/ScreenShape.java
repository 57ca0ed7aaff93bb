package dev.vitrine.view.internal.pick;

/** A convex polygon, a line or a point in the picture's pixels, with depths as {@link ViewVolume} gives them. */
final class ScreenShape {
    /** A triangle gains at most one corner for each plane that clips it. */
    static final int MOST_CORNERS = 16;

    final double[] x = new double[MOST_CORNERS];
    final double[] y = new double[MOST_CORNERS];
    final double[] depth = new double[MOST_CORNERS];
    int count;
    double minX;
    double minY;
    double maxX;
    double maxY;
    double nearest;

    /** Whether some of it lay behind the camera. A box then fills the picture, and a primitive has lost that piece. */
    boolean reachesBehind;

    /** Whether a section passes through it. Only boxes tell. */
    boolean isCut;

    void clear() {
        count = 0;
        minX = Double.POSITIVE_INFINITY;
        minY = Double.POSITIVE_INFINITY;
        maxX = Double.NEGATIVE_INFINITY;
        maxY = Double.NEGATIVE_INFINITY;
        nearest = Double.NEGATIVE_INFINITY;
        reachesBehind = false;
        isCut = false;
    }

    void add(double newX, double newY, double newDepth) {
        x[count] = newX;
        y[count] = newY;
        depth[count++] = newDepth;
        minX = Math.min(minX, newX);
        minY = Math.min(minY, newY);
        maxX = Math.max(maxX, newX);
        maxY = Math.max(maxY, newY);
        nearest = Math.max(nearest, newDepth);
    }

    /** Becomes the rectangle around its corners, at the depth of the nearest. */
    void toRectangle() {
        count = 0;
        add(minX, minY, nearest);
        add(maxX, minY, nearest);
        add(maxX, maxY, nearest);
        add(minX, maxY, nearest);
    }

    /** Returns whether a segment has a point in common with it: whether no axis separates them. */
    boolean meets(double x0, double y0, double x1, double y1) {
        if (Math.max(x0, x1) < minX || Math.min(x0, x1) > maxX || Math.max(y0, y1) < minY || Math.min(y0, y1) > maxY) {
            return false;
        }
        boolean apart = separates(y0 - y1, x1 - x0, x0, y0, x1, y1);
        for (int i = 0, before = count - 1; i < count && !apart; before = i++) {
            apart = separates(y[before] - y[i], x[i] - x[before], x0, y0, x1, y1);
        }
        return !apart;
    }

    private boolean separates(double axisX, double axisY, double x0, double y0, double x1, double y1) {
        double end = (x1 - x0) * axisX + (y1 - y0) * axisY;
        boolean below = true;
        boolean above = true;
        for (int i = 0; i < count; i++) {
            double place = (x[i] - x0) * axisX + (y[i] - y0) * axisY;
            below &= place < Math.min(0, end);
            above &= place > Math.max(0, end);
        }
        return below || above;
    }
}
