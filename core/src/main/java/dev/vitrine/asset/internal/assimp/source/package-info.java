/**
 * A file on its way to Assimp: the bytes that Assimp gets, and what it would lose of them. No native code.
 */
@NullMarked
package dev.vitrine.asset.internal.assimp.source;

import org.jspecify.annotations.NullMarked;
