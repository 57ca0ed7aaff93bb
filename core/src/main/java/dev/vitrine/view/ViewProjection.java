package dev.vitrine.view;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** How one frame maps the world to the picture's pixels. Use it on the thread that was given it. Not to be implemented. */
public interface ViewProjection {
    /** Returns the picture's width in pixels. */
    int width();

    /** Returns the picture's height in pixels. */
    int height();

    /** Returns the picture's pixels for each logical pixel: 2 on a display of double density. */
    double scale();

    /**
     * Finds where a point shows.
     *
     * @param point a point of the world
     * @param dest takes the pixel as X and Y, from the top left, and as Z the size of one pixel at that point, in the
     *     world's units. Z is not above 0 if the point is behind the camera
     * @return {@code dest}
     */
    Vector3d project(Vector3dc point, Vector3d dest);

    /**
     * Finds the ray through a place in the picture.
     *
     * @param x pixels from the left
     * @param y pixels from the top
     * @param origin takes the ray's start, on the near plane
     * @param direction takes its unit direction
     */
    void ray(double x, double y, Vector3d origin, Vector3d direction);

    /**
     * Finds the unit direction towards the viewer, which for an orthographic camera is the same everywhere.
     *
     * @param point a point of the world
     * @param dest takes the direction from there
     * @return {@code dest}
     */
    Vector3d towardsEye(Vector3dc point, Vector3d dest);

    /**
     * Rotates a direction into view space: X to the right, Y up, Z towards the viewer.
     *
     * @param direction a direction in the world's space
     * @param dest takes the result
     * @return {@code dest}
     */
    Vector3d toViewSpace(Vector3dc direction, Vector3d dest);
}
