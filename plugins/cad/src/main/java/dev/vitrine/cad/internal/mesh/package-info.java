/**
 * Meshes boundary representations: {@link dev.vitrine.cad.internal.mesh.BrepMesher} samples each edge once, lays each face's
 * boundary out in its surface's parameters, and fills it with triangles.
 */
@NullMarked
package dev.vitrine.cad.internal.mesh;

import org.jspecify.annotations.NullMarked;
