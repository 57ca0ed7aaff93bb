package dev.vitrine.cad.internal.solid.csg;

/** The three ways to combine a body with tools. */
enum Operation {
    DIFFERENCE,
    UNION,
    INTERSECTION
}
