/** The reader of DXF. */
@NullMarked
package dev.vitrine.asset.internal.dxf;

import org.jspecify.annotations.NullMarked;
