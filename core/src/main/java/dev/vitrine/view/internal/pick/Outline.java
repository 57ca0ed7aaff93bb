package dev.vitrine.view.internal.pick;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector2dc;

/** A closed polygon in the picture's pixels. Where it crosses itself, the even-odd rule says what is inside. */
final class Outline {
    /** Where a shape lies. */
    enum Side {
        OUTSIDE,
        CROSSING,
        INSIDE
    }

    final double minX;
    final double minY;
    final double maxX;
    final double maxY;

    /** The first corner is repeated at the end. */
    private final double[] xs;

    private final double[] ys;

    /** For each of some level bands, the edges that reach into it. */
    private final int[][] bands;

    Outline(List<? extends Vector2dc> corners) {
        int count = corners.size();
        xs = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> corners.get(i % count).x())
                .toArray();
        ys = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> corners.get(i % count).y())
                .toArray();
        minX = DoubleStream.of(xs).min().orElseThrow();
        maxX = DoubleStream.of(xs).max().orElseThrow();
        minY = DoubleStream.of(ys).min().orElseThrow();
        maxY = DoubleStream.of(ys).max().orElseThrow();
        bands = new int[Math.min(256, count / 4 + 1)][];
        Arrays.setAll(bands, band -> IntStream.range(0, count)
                .filter(i -> band(Math.min(ys[i], ys[i + 1])) <= band && band <= band(Math.max(ys[i], ys[i + 1])))
                .toArray());
    }

    private int band(double y) {
        return Math.max(0, Math.min(bands.length - 1, (int) ((y - minY) / (maxY - minY) * bands.length)));
    }

    /** Returns where a level line crosses the outline, from the left. */
    double[] crossings(double y) {
        return IntStream.of(bands[band(y)])
                .filter(edge -> spans(edge, y))
                .mapToDouble(edge -> xAt(edge, y))
                .sorted()
                .toArray();
    }

    boolean contains(double x, double y) {
        boolean inside = false;
        for (int edge : bands[band(y)]) {
            inside ^= spans(edge, y) && xAt(edge, y) <= x;
        }
        return inside;
    }

    private boolean spans(int edge, double y) {
        return (ys[edge] <= y) != (ys[edge + 1] <= y);
    }

    private double xAt(int edge, double y) {
        return xs[edge] + (y - ys[edge]) / (ys[edge + 1] - ys[edge]) * (xs[edge + 1] - xs[edge]);
    }

    Side side(ScreenShape shape) {
        if (shape.maxX < minX || shape.minX > maxX || shape.maxY < minY || shape.minY > maxY) {
            return Side.OUTSIDE;
        }
        for (int band = band(shape.minY), last = band(shape.maxY); band <= last; band++) {
            for (int edge : bands[band]) {
                if (shape.meets(xs[edge], ys[edge], xs[edge + 1], ys[edge + 1])) {
                    return Side.CROSSING;
                }
            }
        }
        return contains(shape.x[0], shape.y[0]) ? Side.INSIDE : Side.OUTSIDE;
    }
}
