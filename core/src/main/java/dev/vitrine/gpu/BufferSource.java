package dev.vitrine.gpu;

/** What can be bound as a buffer: a {@link GpuBuffer}, a range of one, or a buffer of a render graph. Not to be implemented. */
public interface BufferSource {}
