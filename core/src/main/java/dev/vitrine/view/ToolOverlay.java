package dev.vitrine.view;

import dev.vitrine.texture.Rgba;
import java.util.function.BiConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Takes the flat shapes that a {@link Tool} shows over the picture. Positions are in the world's space and follow the
 * camera, unless given to {@link #inPixels}; they are copied. Widths and radii are in logical pixels. Later shapes cover
 * earlier ones, labels' text covers all shapes, and the scene hides nothing. A shape with a number that is not finite
 * is left out. Not to be implemented.
 */
public interface ToolOverlay {
    /**
     * Draws a line with round ends.
     *
     * @param from one end
     * @param to the other end
     * @param width its width in logical pixels
     * @param color its colour, which may be translucent
     */
    void line(Vector3dc from, Vector3dc to, double width, Rgba color);

    /**
     * Fills a triangle.
     *
     * @param a the first corner
     * @param b the second corner
     * @param c the third corner
     * @param rounding by how many logical pixels it is grown on all sides, which rounds its corners
     * @param color its colour, which may be translucent
     */
    void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double rounding, Rgba color);

    /**
     * Fills a disc that faces the viewer and keeps its size on screen.
     *
     * @param center its centre
     * @param radius its radius in logical pixels
     * @param color its colour, which may be translucent
     */
    default void disc(Vector3dc center, double radius, Rgba color) {
        triangle(center, center, center, radius, color);
    }

    /**
     * Draws the outline of a circle.
     *
     * @param center its centre
     * @param normal a direction at right angles to its plane; among pixels, 0, 0, 1
     * @param radius its radius, in the units of the positions
     * @param width the line's width in logical pixels
     * @param color its colour
     */
    default void circle(Vector3dc center, Vector3dc normal, double radius, double width, Rgba color) {
        int steps = 64;
        Vector3d axis = normal.normalize(new Vector3d());
        Vector3d spoke =
                new Vector3d().setComponent(axis.minComponent(), 1).cross(axis).normalize(radius);
        Vector3d from = center.add(spoke, new Vector3d());
        var to = new Vector3d();
        for (int step = 0; step < steps; step++) {
            line(from, center.add(spoke.rotateAxis(2 * Math.PI / steps, axis.x, axis.y, axis.z), to), width, color);
            from.set(to);
        }
    }

    /**
     * Writes one line of white text on a dark plate.
     *
     * @param text the text; the built-in font has ASCII only
     * @param position where it stands, at half its height
     * @param anchor the place in the text that lies there: 0 for its left end, 0.5 for its middle, 1 for its right end
     */
    void label(String text, Vector3dc position, double anchor);

    /** Returns an overlay whose positions are the picture's pixels: X from the left, Y from the top, and Z ignored. */
    ToolOverlay inPixels();

    /**
     * Draws shapes that depend on the camera, such as handles of a constant size on screen, anew in every frame.
     *
     * @param painter gets an overlay in the world's space and the frame's projection, both good only during the call.
     *     <b>It runs on the render thread</b>: give it values that do not change, never the tool's fields. If it equals
     *     the one that the tool gave last time, as a record does, it asks for no new frame
     */
    void eachFrame(BiConsumer<ToolOverlay, ViewProjection> painter);
}
