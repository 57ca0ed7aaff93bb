package dev.vitrine.draw;

/** When a new depth or a stencil reference passes against the stored one. Depth is reversed: greater is nearer. */
public enum Compare {
    /** Nothing passes. */
    NEVER,
    /** Farther than what is there. */
    LESS,
    /** Just as far. */
    EQUAL,
    /** Farther, or as far. */
    LESS_OR_EQUAL,
    /** Nearer than what is there. */
    GREATER,
    /** Nearer or farther. */
    NOT_EQUAL,
    /** Nearer, or as near. */
    GREATER_OR_EQUAL,
    /** Everything passes. */
    ALWAYS
}
