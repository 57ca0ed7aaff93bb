/** Reads the items of STEP's shape representations (ISO 10303-42) into curves, surfaces and meshes, in millimetres. */
@NullMarked
package dev.vitrine.cad.internal.step.shape;

import org.jspecify.annotations.NullMarked;
