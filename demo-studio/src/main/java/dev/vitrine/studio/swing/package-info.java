/** The Swing viewer, and the examples' plain window. */
@NullMarked
package dev.vitrine.studio.swing;

import org.jspecify.annotations.NullMarked;
