/** Reads glTF 2.0. Assimp loses parts of that format, and crashes on some valid files. */
@NullMarked
package dev.vitrine.asset.internal.gltf;

import org.jspecify.annotations.NullMarked;
