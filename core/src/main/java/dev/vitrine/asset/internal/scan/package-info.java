/**
 * Reads PLY, STL and OFF, the formats of scans, prints and geometry processing. They are the largest files that users
 * bring, and may hold survey coordinates.
 */
@NullMarked
package dev.vitrine.asset.internal.scan;

import org.jspecify.annotations.NullMarked;
