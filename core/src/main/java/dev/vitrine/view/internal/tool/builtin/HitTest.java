package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.texture.Rgba;
import org.joml.Vector3dc;

/** Finds how near shapes come to a place in the picture. */
final class HitTest implements ShapeSink {
    private final double x;
    private final double y;
    private final double scale;
    private double distance = Double.POSITIVE_INFINITY;

    HitTest(double x, double y, double scale) {
        this.scale = scale;
        this.x = x;
        this.y = y;
    }

    @Override
    public void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double radius, Rgba color) {
        boolean inside = side(a, b) * side(b, c) > 0 && side(b, c) * side(c, a) > 0;
        double toEdge = Math.min(toEdge(a, b), Math.min(toEdge(b, c), toEdge(c, a)));
        distance = Math.min(distance, inside ? 0 : Math.max(0, toEdge - radius * scale));
    }

    private double side(Vector3dc from, Vector3dc to) {
        return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
    }

    private double toEdge(Vector3dc from, Vector3dc to) {
        double right = to.x() - from.x();
        double down = to.y() - from.y();
        double along = ((x - from.x()) * right + (y - from.y()) * down) / Math.max(1e-12, right * right + down * down);
        double part = Math.max(0, Math.min(1, along));
        return Math.hypot(from.x() + part * right - x, from.y() + part * down - y);
    }

    /** Returns the distance in pixels: 0 within a shape, and infinite if there was none. */
    double distance() {
        return distance;
    }
}
