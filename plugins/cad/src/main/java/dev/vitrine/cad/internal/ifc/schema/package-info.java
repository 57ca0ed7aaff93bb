/** What every part of the IFC reader needs of the schema: units, axes and class names. Imports {@code part21} and {@code geometry}. */
@NullMarked
package dev.vitrine.cad.internal.ifc.schema;

import org.jspecify.annotations.NullMarked;
