package dev.vitrine.view.internal.pick;

import dev.vitrine.render.internal.Lens;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Which node is in front at each pixel centre in an outline: a rasteriser for depth and ids alone. */
final class DepthBuffer {
    private final int left;
    private final int top;
    private final int right;
    private final int bottom;
    private final boolean orthographic;
    private final double pixelAtOne;

    /** Infinitely near outside the outline, so that nothing is seen there. */
    private final float[] depths;

    private final int[] owners;
    private long samples;

    /** Takes a pixel at which a shape is in front of all that has been written. */
    interface Fragment {
        /** Returns whether to stop. */
        boolean take(int x, int y, double depth);
    }

    DepthBuffer(Lens lens, Outline outline) {
        left = (int) Math.max(0, Math.min(lens.width(), outline.minX));
        top = (int) Math.max(0, Math.min(lens.height(), outline.minY));
        right = (int) Math.max(left, Math.min(lens.width(), outline.maxX + 1));
        bottom = (int) Math.max(top, Math.min(lens.height(), outline.maxY + 1));
        orthographic = lens.camera.isOrthographic();
        Vector3d ahead = lens.toWorld(new Vector3d(0, 0, -1)).add(lens.position());
        pixelAtOne = lens.project(ahead, ahead).z;
        depths = new float[(right - left) * (bottom - top)];
        owners = new int[depths.length];
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
        Arrays.fill(owners, -1);
        for (int y = top; y < bottom; y++) {
            double[] crossings = outline.crossings(y + 0.5);
            for (int i = 0; i < crossings.length; i += 2) {
                Arrays.fill(
                        depths, at(column(crossings[i]), y), at(column(crossings[i + 1]), y), Float.NEGATIVE_INFINITY);
            }
        }
    }

    private int at(int x, int y) {
        return (y - top) * (right - left) + x - left;
    }

    /** Returns the first column whose centre is not left of a place. */
    private int column(double x) {
        return (int) Math.max(left, Math.min(right, Math.ceil(x - 0.5)));
    }

    private int row(double y) {
        return (int) Math.max(top, Math.min(bottom, Math.ceil(y - 0.5)));
    }

    /** Returns a depth that is nearer by the size of some pixels. */
    private double nearer(double depth, double pixels) {
        return depth + pixels * pixelAtOne * (orthographic ? 1 : depth);
    }

    void write(int x, int y, double depth, int owner) {
        depths[at(x, y)] = (float) depth;
        owners[at(x, y)] = owner;
    }

    BitSet owners() {
        var seen = new BitSet();
        IntStream.of(owners).filter(owner -> owner >= 0).forEach(seen::set);
        return seen;
    }

    /** Returns how many pixel centres {@link #fill} has covered, seen or not. */
    long samples() {
        return samples;
    }

    /** Returns whether anything in a box could still be seen. */
    boolean shows(ScreenShape box) {
        double depth = nearer(box.nearest, 1);
        for (int y = row(box.minY - 1.5), lastY = row(box.maxY + 1.5); y < lastY; y++) {
            for (int i = at(column(box.minX - 1.5), y), end = at(column(box.maxX + 1.5), y); i < end; i++) {
                if (depths[i] < depth) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Goes through a polygon's pixels, and returns whether it was stopped.
     *
     * @param lift by the size of how many pixels it counts as nearer
     */
    boolean fill(ScreenShape shape, double lift, Fragment fragment) {
        for (int y = row(shape.minY), lastY = row(shape.maxY); y < lastY; y++) {
            double from = Double.POSITIVE_INFINITY;
            double to = Double.NEGATIVE_INFINITY;
            double fromDepth = 0;
            double toDepth = 0;
            for (int i = 0, before = shape.count - 1; i < shape.count; before = i++) {
                // From the top down, so that neighbours agree on the edge that they share.
                int upper = shape.y[i] < shape.y[before] ? i : before;
                int lower = i + before - upper;
                if (shape.y[upper] <= y + 0.5 && y + 0.5 < shape.y[lower]) {
                    double share = (y + 0.5 - shape.y[upper]) / (shape.y[lower] - shape.y[upper]);
                    double x = shape.x[upper] + share * (shape.x[lower] - shape.x[upper]);
                    double depth = nearer(shape.depth[upper] + share * (shape.depth[lower] - shape.depth[upper]), lift);
                    fromDepth = x < from ? depth : fromDepth;
                    toDepth = x > to ? depth : toDepth;
                    from = Math.min(from, x);
                    to = Math.max(to, x);
                }
            }
            double slope = (toDepth - fromDepth) / (to - from);
            for (int x = column(from), lastX = column(to); x < lastX; x++) {
                double depth = fromDepth + (x + 0.5 - from) * slope;
                samples++;
                if ((float) depth > depths[at(x, y)] && fragment.take(x, y, depth)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Returns whether any of a shape's edges, or a lone point, can be seen.
     *
     * @param onSurfaces whether what lies in a surface is seen, as a line that is drawn on it is
     */
    boolean showsEdges(ScreenShape shape, boolean onSurfaces) {
        for (int i = 0, before = shape.count - 1; i < shape.count; before = i++) {
            double across = shape.x[i] - shape.x[before];
            double down = shape.y[i] - shape.y[before];
            double[] stretch = {0, 1};
            narrow(stretch, shape.x[before], across, left, right);
            narrow(stretch, shape.y[before], down, top, bottom);
            double steps = Math.max(1, Math.ceil(Math.hypot(across, down) * (stretch[1] - stretch[0])));
            for (int step = 0; stretch[0] <= stretch[1] && step <= steps; step++) {
                double share = stretch[0] + (stretch[1] - stretch[0]) * step / steps;
                int x = (int) Math.floor(shape.x[before] + share * across);
                int y = (int) Math.floor(shape.y[before] + share * down);
                double depth = shape.depth[before] + share * (shape.depth[i] - shape.depth[before]);
                if (onSurfaces ? nearer(depth, 0.1) > farthestAround(x, y) : depth > depthAt(x, y)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void narrow(double[] stretch, double start, double way, int least, int most) {
        if (way != 0) {
            stretch[0] = Math.max(stretch[0], ((way > 0 ? least : most) - start) / way);
            stretch[1] = Math.min(stretch[1], ((way > 0 ? most : least) - start) / way);
        }
    }

    private float depthAt(int x, int y) {
        return x < left || x >= right || y < top || y >= bottom ? Float.POSITIVE_INFINITY : depths[at(x, y)];
    }

    private float farthestAround(int x, int y) {
        float farthest = depthAt(x, y);
        for (int i = 0; i < 9 && farthest != Float.POSITIVE_INFINITY; i++) {
            farthest = Math.min(farthest, depthAt(x + i % 3 - 1, y + i / 3 - 1));
        }
        return farthest;
    }
}
