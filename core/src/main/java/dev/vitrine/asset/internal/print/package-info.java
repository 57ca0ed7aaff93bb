/** The reader of AMF. */
@NullMarked
package dev.vitrine.asset.internal.print;

import org.jspecify.annotations.NullMarked;
