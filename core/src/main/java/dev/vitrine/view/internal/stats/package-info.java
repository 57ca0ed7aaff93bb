/** A view's diagnostics: profiles of frames, their overlay and Flight Recorder events, and captures. */
@NullMarked
package dev.vitrine.view.internal.stats;

import org.jspecify.annotations.NullMarked;
