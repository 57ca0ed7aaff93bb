/** How changes to a world reach those who draw it. */
@NullMarked
package dev.vitrine.scene.internal;

import org.jspecify.annotations.NullMarked;
