/** Solid modelling on triangle meshes: profiles, sweeps and primitives. Knows no file format. */
@NullMarked
package dev.vitrine.cad.internal.solid;

import org.jspecify.annotations.NullMarked;
