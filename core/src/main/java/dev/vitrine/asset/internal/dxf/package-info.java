/** Reads DXF: walks the sections of a file, and expands its blocks into a tree of layers. */
@NullMarked
package dev.vitrine.asset.internal.dxf;

import org.jspecify.annotations.NullMarked;
