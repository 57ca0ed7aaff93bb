/** Files become scene content: the loader, and the seam for readers. Imports {@code scene} and {@code texture}. */
@NullMarked
package dev.vitrine.asset;

import org.jspecify.annotations.NullMarked;
