/** What the panels work out in the background: a world's tree as rows, searches, and tables of properties. */
@NullMarked
package dev.vitrine.view.internal.panel;

import org.jspecify.annotations.NullMarked;
