/** What an IFC file says about its objects, as node properties. Imports {@code part21} and {@code ifc.schema}. */
@NullMarked
package dev.vitrine.cad.internal.ifc.property;

import org.jspecify.annotations.NullMarked;
