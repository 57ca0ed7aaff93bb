package dev.vitrine.cad.internal.part21;

/** What a parameter is written as. */
public enum ValueKind {
    /** {@code $}, {@code *}, or a parameter past the last. */
    UNSET,
    /** {@code #12}. */
    REFERENCE,
    /** An integer or a real. */
    NUMBER,
    /** A string. */
    TEXT,
    /** {@code .T.} or {@code .METRE.}. */
    ENUMERATION,
    /** Parameters in brackets. */
    LIST,
    /** A binary, or something that is no value. */
    OTHER
}
