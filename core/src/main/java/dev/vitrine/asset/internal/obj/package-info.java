/** Reads Wavefront OBJ and its MTL material libraries, in one pass over each file. */
@NullMarked
package dev.vitrine.asset.internal.obj;

import org.jspecify.annotations.NullMarked;
