/**
 * What a window of the studio does, without the window: opening, editing and saving one scene. It knows no toolkit.
 * Only the UI thread may call.
 */
@NullMarked
package dev.vitrine.studio.workspace;

import org.jspecify.annotations.NullMarked;
