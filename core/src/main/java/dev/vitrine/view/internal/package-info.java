/** The inside of a view: its state, its render and update threads, loading and snapshots. */
@NullMarked
package dev.vitrine.view.internal;

import org.jspecify.annotations.NullMarked;
