package dev.vitrine.draw;

/** What vertices are joined into. */
public enum Topology {
    /** The vertex shader must set {@code gl_PointSize}. */
    POINTS,
    /** Each two make a line. */
    LINES,
    /** Each makes a line with the one before. */
    LINE_STRIP,
    /** Each three make a triangle. */
    TRIANGLES,
    /** Each makes a triangle with the two before. */
    TRIANGLE_STRIP
}
