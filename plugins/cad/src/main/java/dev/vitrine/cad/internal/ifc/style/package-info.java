/** How IFC's items and elements look. Imports {@code part21} and {@code ifc.schema}. */
@NullMarked
package dev.vitrine.cad.internal.ifc.style;

import org.jspecify.annotations.NullMarked;
