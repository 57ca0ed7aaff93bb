/** From GLSL to SPIR-V and its reflection, on the host alone: includes, caches and reloading. */
@NullMarked
package dev.vitrine.gpu.internal.shader;

import org.jspecify.annotations.NullMarked;
