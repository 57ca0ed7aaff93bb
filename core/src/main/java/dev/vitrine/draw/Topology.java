package dev.vitrine.draw;

/** What vertices are joined into. */
public enum Topology {
    /** The vertex shader must set {@code gl_PointSize}. */
    POINTS,
    LINES,
    LINE_STRIP,
    TRIANGLES,
    TRIANGLE_STRIP
}
