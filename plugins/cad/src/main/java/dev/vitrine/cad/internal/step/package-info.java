/** Reads STEP's products, assemblies, styles and properties, and builds the scene of the bodies that they hold. */
@NullMarked
package dev.vitrine.cad.internal.step;

import org.jspecify.annotations.NullMarked;
