/** The side-by-side table: its command line, the processes that it starts, and its results. */
@NullMarked
package dev.vitrine.benchmarks.table;

import org.jspecify.annotations.NullMarked;
