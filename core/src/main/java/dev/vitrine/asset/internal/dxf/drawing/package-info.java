/** What is kept of a DXF file once it is parsed: layers, blocks, inserts and batches of primitives. */
@NullMarked
package dev.vitrine.asset.internal.dxf.drawing;

import org.jspecify.annotations.NullMarked;
