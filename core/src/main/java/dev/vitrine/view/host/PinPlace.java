package dev.vitrine.view.host;

/**
 * Where a frame shows the point to which something is pinned, in the picture's pixels.
 *
 * @param shown false if the point is outside the picture, behind the camera or cut away, or its node is not shown; and, where the view
 *     asks for that, if an opaque surface lies in front
 */
public record PinPlace(Object pinned, double x, double y, boolean shown) {}
