/** Turns a product's placement and representations into geometry in metres, shared where the file shares it. */
@NullMarked
package dev.vitrine.cad.internal.ifc.shape;

import org.jspecify.annotations.NullMarked;
