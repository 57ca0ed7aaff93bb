/**
 * The viewport without a toolkit: what is shown, the frame loop, fixed-rate updates, input and camera controls. It may
 * import every other layer.
 */
@NullMarked
package dev.vitrine.view;

import org.jspecify.annotations.NullMarked;
