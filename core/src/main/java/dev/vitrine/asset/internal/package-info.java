/** What the readers of all formats share: files and references, text, signatures, meshes and textures. */
@NullMarked
package dev.vitrine.asset.internal;

import org.jspecify.annotations.NullMarked;
