/** The writers of GLB, OBJ, PLY and STL. */
@NullMarked
package dev.vitrine.asset.internal.write;

import org.jspecify.annotations.NullMarked;
