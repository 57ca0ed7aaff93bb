/** Finds what a frame shows at a pixel or in a region, on the CPU and on a thread of its own, so that no frame waits. */
@NullMarked
package dev.vitrine.view.internal.pick;

import org.jspecify.annotations.NullMarked;
