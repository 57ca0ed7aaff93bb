package dev.vitrine.draw;

/** When a new depth or a stencil reference passes against the stored one. Depth is reversed: greater is nearer. */
public enum Compare {
    NEVER,
    LESS,
    EQUAL,
    LESS_OR_EQUAL,
    GREATER,
    NOT_EQUAL,
    GREATER_OR_EQUAL,
    ALWAYS
}
