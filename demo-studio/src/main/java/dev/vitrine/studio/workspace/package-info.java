/**
 * What a window of the studio does with its document, without the window: its commands, messages and preferences. It
 * knows no toolkit. Only the UI thread may call.
 */
@NullMarked
package dev.vitrine.studio.workspace;

import org.jspecify.annotations.NullMarked;
