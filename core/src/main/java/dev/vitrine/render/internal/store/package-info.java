/** Geometry, materials and textures in the form that shaders read, kept while any object shows them. */
@NullMarked
package dev.vitrine.render.internal.store;

import org.jspecify.annotations.NullMarked;
