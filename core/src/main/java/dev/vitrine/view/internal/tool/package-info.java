/** The host of the tool seam: it routes input, runs the active tool, and draws overlays over the picture. */
@NullMarked
package dev.vitrine.view.internal.tool;

import org.jspecify.annotations.NullMarked;
