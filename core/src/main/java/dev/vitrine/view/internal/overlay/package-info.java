/**
 * What a view draws over its renderer's picture: the batch of shapes and glyphs, the legend, the scale bar, the ticked axes
 * and the view cube. For the render thread, unless a class says otherwise.
 */
@NullMarked
package dev.vitrine.view.internal.overlay;

import org.jspecify.annotations.NullMarked;
