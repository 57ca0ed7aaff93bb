package dev.vitrine.draw;

/** Which faces of triangles are left out. The front is the side seen counter-clockwise. */
public enum Cull {
    /** Both faces are drawn. */
    NONE,
    /** Only the back is drawn. */
    FRONT,
    /** Only the front is drawn. */
    BACK
}
