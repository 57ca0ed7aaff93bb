/** The viewport as a Swing component. It turns AWT's events into a view's input, and shows the view's frames. */
@NullMarked
package dev.vitrine.swing;

import org.jspecify.annotations.NullMarked;
