/** Pixels in host memory: formats, decoding and encoding. Imports nothing else of Vitrine. */
@NullMarked
package dev.vitrine.texture;

import org.jspecify.annotations.NullMarked;
