/** Text becomes glyphs: the built-in font, font files and the system's fonts, shaping, and the atlas of what is drawn. */
@NullMarked
package dev.vitrine.draw.internal.text;

import org.jspecify.annotations.NullMarked;
