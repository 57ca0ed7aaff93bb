/** Glyphs from font files and from the built-in font, the atlas that holds them, and their layout in lines. */
@NullMarked
package dev.vitrine.draw.internal.text;

import org.jspecify.annotations.NullMarked;
