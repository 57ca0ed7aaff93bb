/** The reader of X3D. */
@NullMarked
package dev.vitrine.asset.internal.x3d;

import org.jspecify.annotations.NullMarked;
