/** The readers of STEP and IFC, and how finely they mesh. Imports only what core exports. */
@NullMarked
package dev.vitrine.cad;

import org.jspecify.annotations.NullMarked;
