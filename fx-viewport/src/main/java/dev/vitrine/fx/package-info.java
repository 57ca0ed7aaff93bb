/** The viewport as a JavaFX node. It turns JavaFX's events into a view's input, and shows the view's frames. */
@NullMarked
package dev.vitrine.fx;

import org.jspecify.annotations.NullMarked;
