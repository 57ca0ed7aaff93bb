package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.texture.Rgba;
import org.joml.Vector3dc;

/** Takes a handle's shapes, at positions in pixels and with sizes in logical pixels: to draw them, or to hit-test them. */
interface ShapeSink {
    /** Takes a triangle that is grown by a radius. Only X and Y of its corners count, and they may coincide. */
    void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double radius, Rgba color);

    default void line(Vector3dc from, Vector3dc to, double width, Rgba color) {
        triangle(from, to, to, width / 2, color);
    }

    default void disc(Vector3dc center, double radius, Rgba color) {
        triangle(center, center, center, radius, color);
    }
}
