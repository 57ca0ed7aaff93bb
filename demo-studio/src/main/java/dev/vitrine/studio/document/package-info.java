/** What a scene holds, as immutable values, and the history of its edits. It knows no toolkit, file or device. */
@NullMarked
package dev.vitrine.studio.document;

import org.jspecify.annotations.NullMarked;
