/** Draws the frames of a movie and writes them to files. It imports the view's exported API and the layers below. */
@NullMarked
package dev.vitrine.view.internal.movie;

import org.jspecify.annotations.NullMarked;
