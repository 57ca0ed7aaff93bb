/** What the pointer does to the world, and the marks that show it over the picture: selecting, measuring and moving. */
@NullMarked
package dev.vitrine.view.internal.tool;

import org.jspecify.annotations.NullMarked;
