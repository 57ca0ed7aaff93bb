/** Surfaces, by the same rules as the curves of the package above, which is all that it imports. */
@NullMarked
package dev.vitrine.cad.internal.geometry.surface;

import org.jspecify.annotations.NullMarked;
