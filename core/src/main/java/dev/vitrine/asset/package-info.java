/** Files become scene content: import, paths and limits. Imports {@code scene} and {@code texture}. */
@NullMarked
package dev.vitrine.asset;

import org.jspecify.annotations.NullMarked;
