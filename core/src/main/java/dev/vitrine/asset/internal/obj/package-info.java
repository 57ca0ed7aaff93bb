/** The reader of OBJ. */
@NullMarked
package dev.vitrine.asset.internal.obj;

import org.jspecify.annotations.NullMarked;
