/** Makes a model of an IFC file: its products, meshed in parallel, in the spatial tree. */
@NullMarked
package dev.vitrine.cad.internal.ifc;

import org.jspecify.annotations.NullMarked;
