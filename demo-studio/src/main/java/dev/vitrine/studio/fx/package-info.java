/** The studio's JavaFX window, and the examples' plain one. */
@NullMarked
package dev.vitrine.studio.fx;

import org.jspecify.annotations.NullMarked;
