/** A device's caches of samplers, render passes, programs and pipelines, and its descriptor sets. */
@NullMarked
package dev.vitrine.gpu.internal.pipeline;

import org.jspecify.annotations.NullMarked;
