/** The studio's dialogs. */
@NullMarked
package dev.vitrine.studio.fx.dialog;

import org.jspecify.annotations.NullMarked;
