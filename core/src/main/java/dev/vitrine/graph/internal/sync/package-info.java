/** The compiler's last stage: the barriers, semaphores and submissions of a plan. It knows only values. */
@NullMarked
package dev.vitrine.graph.internal.sync;

import org.jspecify.annotations.NullMarked;
