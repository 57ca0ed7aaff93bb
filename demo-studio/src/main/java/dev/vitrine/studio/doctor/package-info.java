/**
 * The checks of {@code studio doctor}: scenes whose right pixels follow from geometry and optics, windows that show one,
 * and the processes that keep them apart. It uses the engine's exported API alone.
 */
@NullMarked
package dev.vitrine.studio.doctor;

import org.jspecify.annotations.NullMarked;
