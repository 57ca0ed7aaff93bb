/** The studio's viewports, and the ways of looking that they share. */
@NullMarked
package dev.vitrine.studio.fx.view;

import org.jspecify.annotations.NullMarked;
