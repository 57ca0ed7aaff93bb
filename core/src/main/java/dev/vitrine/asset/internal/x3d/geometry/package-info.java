/** Makes meshes of X3D's geometry nodes. It imports the parsed nodes, and knows no materials or groups. */
@NullMarked
package dev.vitrine.asset.internal.x3d.geometry;

import org.jspecify.annotations.NullMarked;
