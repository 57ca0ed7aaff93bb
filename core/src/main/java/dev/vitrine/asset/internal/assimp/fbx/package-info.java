/**
 * Reads from an FBX file, text or binary, what Assimp leaves out or rounds off. No native code.
 */
@NullMarked
package dev.vitrine.asset.internal.assimp.fbx;

import org.jspecify.annotations.NullMarked;
