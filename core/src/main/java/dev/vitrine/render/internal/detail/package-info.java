/** Levels of detail and clusters of a mesh, made with meshoptimizer in the background. */
@NullMarked
package dev.vitrine.render.internal.detail;

import org.jspecify.annotations.NullMarked;
