/** The readers of the formats of 3D printing, 3MF and AMF. */
@NullMarked
package dev.vitrine.asset.internal.print;

import org.jspecify.annotations.NullMarked;
