/** Reads X3D and VRML 2 as static scenes: turns their parsed nodes into scene nodes, materials, lights and cameras. */
@NullMarked
package dev.vitrine.asset.internal.x3d;

import org.jspecify.annotations.NullMarked;
