/** Parses X3D's XML and classic encodings into one graph of untyped nodes, with prototypes expanded. */
@NullMarked
package dev.vitrine.asset.internal.x3d.parse;

import org.jspecify.annotations.NullMarked;
