/**
 * Rewrites a file as Assimp wants it: in the one spelling that it reads, and with no coordinate that its floats cannot
 * hold. It calls no native code.
 */
@NullMarked
package dev.vitrine.asset.internal.preprocess;

import org.jspecify.annotations.NullMarked;
