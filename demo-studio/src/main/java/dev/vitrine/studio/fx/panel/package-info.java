/** The panels and bars around the studio's views. Each follows a workspace, and makes its edits through it. */
@NullMarked
package dev.vitrine.studio.fx.panel;

import org.jspecify.annotations.NullMarked;
