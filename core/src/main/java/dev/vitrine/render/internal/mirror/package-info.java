/** A world as buffers and textures. There is one for each world, whatever views and devices show it. */
@NullMarked
package dev.vitrine.render.internal.mirror;

import org.jspecify.annotations.NullMarked;
