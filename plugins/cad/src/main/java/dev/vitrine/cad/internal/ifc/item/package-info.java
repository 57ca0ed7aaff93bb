/** Meshes IFC's representation items, in the file's units. Imports the kernel, and IFC's curves, profiles and styles. */
@NullMarked
package dev.vitrine.cad.internal.ifc.item;

import org.jspecify.annotations.NullMarked;
