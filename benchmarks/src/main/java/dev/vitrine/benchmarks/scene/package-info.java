/** What the cases show, as plain data that each side builds from. It knows no toolkit and no peer. */
@NullMarked
package dev.vitrine.benchmarks.scene;

import org.jspecify.annotations.NullMarked;
