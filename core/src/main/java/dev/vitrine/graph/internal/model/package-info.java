/** A graph as declared, in immutable values: what the compiler takes. */
@NullMarked
package dev.vitrine.graph.internal.model;

import org.jspecify.annotations.NullMarked;
