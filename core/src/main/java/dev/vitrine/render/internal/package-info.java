/** The passes and nodes behind the built-in renderer and {@link dev.vitrine.render.WorldDraws}. */
@NullMarked
package dev.vitrine.render.internal;

import org.jspecify.annotations.NullMarked;
