/** Builds the forward renderer's graphs from its features. */
@NullMarked
package dev.vitrine.render.internal.forward;

import org.jspecify.annotations.NullMarked;
