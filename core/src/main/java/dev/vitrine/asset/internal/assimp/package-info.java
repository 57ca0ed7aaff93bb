/** Reads the formats that Assimp knows. Its native code can crash on a file, so this belongs in the worker process. */
@NullMarked
package dev.vitrine.asset.internal.assimp;

import org.jspecify.annotations.NullMarked;
