/**
 * Boolean operations on meshes. Each flat face is cut into cells along the lines where the other operand meets it, each
 * cell is kept or dropped by what lies on its two sides, and the kept cells are stitched together and triangulated.
 */
@NullMarked
package dev.vitrine.cad.internal.solid.csg;

import org.jspecify.annotations.NullMarked;
