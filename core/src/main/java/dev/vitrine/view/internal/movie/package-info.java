/** Draws the frames of a movie and writes them to files. */
@NullMarked
package dev.vitrine.view.internal.movie;

import org.jspecify.annotations.NullMarked;
