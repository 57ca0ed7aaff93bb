/**
 * The syntax that STEP and IFC share (ISO 10303-21), and what both readers need to walk a file's entities: in parallel,
 * safe from circular references, and counting what fails. Imports only core's {@code asset}.
 */
@NullMarked
package dev.vitrine.cad.internal.part21;

import org.jspecify.annotations.NullMarked;
