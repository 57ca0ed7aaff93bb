package dev.vitrine.view.internal.tool;

import org.joml.Vector3dc;

/** Takes flat shapes in the picture's pixels. The code that draws a handle also finds it, through another pen. */
interface Pen {
    /** Takes a triangle, grown by a radius. Only X and Y of its corners count, and they may coincide. */
    void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double radius, int argb);

    default void line(Vector3dc from, Vector3dc to, double width, int argb) {
        triangle(from, to, to, width / 2, argb);
    }

    default void disc(Vector3dc center, double radius, int argb) {
        triangle(center, center, center, radius, argb);
    }
}
