/** The graph of the forward renderer. It uses only what users can. */
@NullMarked
package dev.vitrine.render.internal.forward;

import org.jspecify.annotations.NullMarked;
