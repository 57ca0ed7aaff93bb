/** Side-by-side runs. Each class whose name ends in {@code Benchmark} is one that {@code benchmarks/run} can start. */
@NullMarked
package dev.vitrine.benchmarks;

import org.jspecify.annotations.NullMarked;
