/** What a document holds, as immutable values that share what an edit leaves alone. It knows no file or world. */
@NullMarked
package dev.vitrine.document.internal.state;

import org.jspecify.annotations.NullMarked;
