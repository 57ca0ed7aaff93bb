/** What a composited viewport costs, over the least that puts the same frames into a toolkit's window. */
@NullMarked
package dev.vitrine.benchmarks.viewport;

import org.jspecify.annotations.NullMarked;
