/** How the reading of IFC grows with the file. */
@NullMarked
package dev.vitrine.benchmarks.cad;

import org.jspecify.annotations.NullMarked;
