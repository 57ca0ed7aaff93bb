/** Turns DXF entities into triangles, lines and points. */
@NullMarked
package dev.vitrine.asset.internal.dxf.entities;

import org.jspecify.annotations.NullMarked;
