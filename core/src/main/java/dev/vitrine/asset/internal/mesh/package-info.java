/** What the readers share to build meshes: growing arrays, triangulation, and the pairing of coincident faces. */
@NullMarked
package dev.vitrine.asset.internal.mesh;

import org.jspecify.annotations.NullMarked;
