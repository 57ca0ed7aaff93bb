/** What is worked out from a geometry alone, with no camera: its pose, its feature edges, its area and its volume. */
@NullMarked
package dev.vitrine.view.internal.mesh;

import org.jspecify.annotations.NullMarked;
