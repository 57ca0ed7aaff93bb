/** Reads IFC's curves, from polylines to the alignments of roads and railways, in the file's units. */
@NullMarked
package dev.vitrine.cad.internal.ifc.curve;

import org.jspecify.annotations.NullMarked;
