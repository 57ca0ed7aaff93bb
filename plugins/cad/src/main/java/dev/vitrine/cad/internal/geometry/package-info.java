/**
 * Curves, parameterised as in ISO 10303-42 with angles in radians. They know no file format, are immutable, and any thread
 * may use them. A method that returns a vector returns a new one, which the caller owns.
 */
@NullMarked
package dev.vitrine.cad.internal.geometry;

import org.jspecify.annotations.NullMarked;
