/**
 * Renderers: a world becomes passes and draw nodes. The built-in one is made of the same public parts as a user's.
 * Imports {@code scene}, {@code draw}, {@code graph}, {@code gpu} and {@code texture}.
 */
@NullMarked
package dev.vitrine.render;

import org.jspecify.annotations.NullMarked;
