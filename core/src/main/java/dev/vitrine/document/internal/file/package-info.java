/** Reads and writes {@code .vitrine} files. It imports the state, and knows no world. */
@NullMarked
package dev.vitrine.document.internal.file;

import org.jspecify.annotations.NullMarked;
