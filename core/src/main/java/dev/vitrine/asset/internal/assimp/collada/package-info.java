/**
 * Reads from a Collada file what Assimp leaves out or rounds off, and restates what it refuses. No native code.
 */
@NullMarked
package dev.vitrine.asset.internal.assimp.collada;

import org.jspecify.annotations.NullMarked;
