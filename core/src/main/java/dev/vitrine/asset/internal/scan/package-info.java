/**
 * Reads PLY and STL, the formats of scans and prints. They are the largest files that users bring, and may hold survey
 * coordinates, which Assimp would round to floats.
 */
@NullMarked
package dev.vitrine.asset.internal.scan;

import org.jspecify.annotations.NullMarked;
