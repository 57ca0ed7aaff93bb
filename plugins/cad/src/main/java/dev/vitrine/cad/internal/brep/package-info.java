/** Boundary representations in no file's terms: shells, faces, loops and edges. Imports the curves and surfaces. */
@NullMarked
package dev.vitrine.cad.internal.brep;

import org.jspecify.annotations.NullMarked;
