/** Reads IFC's profiles, and the solids and surfaces that they sweep out, in the file's units. */
@NullMarked
package dev.vitrine.cad.internal.ifc.profile;

import org.jspecify.annotations.NullMarked;
