package dev.vitrine.gpu.internal.memory;

import dev.vitrine.gpu.BufferSource;
import dev.vitrine.gpu.GpuBuffer;

/** A part of a buffer, in bytes. */
public record BufferRange(GpuBuffer buffer, int offset, int size) implements BufferSource {}
