/** Reads a 3MF package: its core, production, materials and beam lattice parts, and what slicers add. */
@NullMarked
package dev.vitrine.asset.internal.print.threemf;

import org.jspecify.annotations.NullMarked;
