/**
 * Labels and notes: what the application has set, which of them a frame has room for, and how they are drawn.
 */
@NullMarked
package dev.vitrine.view.internal.label;

import org.jspecify.annotations.NullMarked;
