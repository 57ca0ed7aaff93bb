/** Reads what IFC 4.3 places and shapes by distances along an alignment, in the file's units. */
@NullMarked
package dev.vitrine.cad.internal.ifc.alignment;

import org.jspecify.annotations.NullMarked;
