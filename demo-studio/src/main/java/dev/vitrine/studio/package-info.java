/** The entry point of the studio and its commands. */
@NullMarked
package dev.vitrine.studio;

import org.jspecify.annotations.NullMarked;
