/** What 3MF and AMF share: triangles with colours or textures, and objects that are made of other objects. */
@NullMarked
package dev.vitrine.asset.internal.print.parts;

import org.jspecify.annotations.NullMarked;
