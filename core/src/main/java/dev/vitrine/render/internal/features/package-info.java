/** The forward renderer's own features. They use only what a user's feature can. */
@NullMarked
package dev.vitrine.render.internal.features;

import org.jspecify.annotations.NullMarked;
