/** Reads the XML of the Additive Manufacturing Format. */
@NullMarked
package dev.vitrine.asset.internal.print.amf;

import org.jspecify.annotations.NullMarked;
