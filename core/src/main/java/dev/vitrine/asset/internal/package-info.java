/** What the readers of all formats share: files and references, text, meshes, pictures and the result. */
@NullMarked
package dev.vitrine.asset.internal;

import org.jspecify.annotations.NullMarked;
