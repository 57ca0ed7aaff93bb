/** Windows as the command line sees them, whatever the toolkit. */
@NullMarked
package dev.vitrine.studio.desktop;

import org.jspecify.annotations.NullMarked;
