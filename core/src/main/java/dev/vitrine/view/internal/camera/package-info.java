/** Moves a view's camera: from input, smoothly to a goal, and between the steps of fixed-rate updates. */
@NullMarked
package dev.vitrine.view.internal.camera;

import org.jspecify.annotations.NullMarked;
