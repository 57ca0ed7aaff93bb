/** Streams a text or binary DXF file as records, each a run of groups: a code and a value. */
@NullMarked
package dev.vitrine.asset.internal.dxf.groups;

import org.jspecify.annotations.NullMarked;
