package dev.vitrine.draw;

/** Which faces of triangles are left out. The front is the side seen counter-clockwise. */
public enum Cull {
    NONE,
    FRONT,
    BACK
}
