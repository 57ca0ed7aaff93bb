/** Each engine's way to draw a scene description and time it. A peer's class imports nothing of Vitrine's engine. */
@NullMarked
package dev.vitrine.benchmarks.side;

import org.jspecify.annotations.NullMarked;
