/** The inside of a view: its state, its render and update threads, loading, and the camera controls. */
@NullMarked
package dev.vitrine.view.internal;

import org.jspecify.annotations.NullMarked;
