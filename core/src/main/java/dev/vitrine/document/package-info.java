/**
 * A scene as the user edits and keeps it: undo, saved views and {@code .vitrine} files. It is the top layer, and may
 * import all others.
 */
@NullMarked
package dev.vitrine.document;

import org.jspecify.annotations.NullMarked;
