/** A forest culled on the GPU. Only {@code GpuCull} draws: the scene is plain data, which any engine can show. */
@NullMarked
package dev.vitrine.studio.examples.gpucull;

import org.jspecify.annotations.NullMarked;
