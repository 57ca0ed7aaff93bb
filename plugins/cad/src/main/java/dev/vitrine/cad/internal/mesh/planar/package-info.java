/** Triangles in a plane: polygons with holes, which JTS triangulates, and a mesh that can be refined. */
@NullMarked
package dev.vitrine.cad.internal.mesh.planar;

import org.jspecify.annotations.NullMarked;
