/** Draw nodes as values, and their way into command buffers: flattened, resolved for a pass, recorded and cached. */
@NullMarked
package dev.vitrine.draw.internal;

import org.jspecify.annotations.NullMarked;
