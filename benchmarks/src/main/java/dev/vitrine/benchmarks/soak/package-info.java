/** The windows that the soak opens, and the memory that it watches. */
@NullMarked
package dev.vitrine.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
