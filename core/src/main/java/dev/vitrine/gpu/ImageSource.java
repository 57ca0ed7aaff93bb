package dev.vitrine.gpu;

/** What can be bound as an image: a {@link GpuImage} or an image of a render graph. Not to be implemented. */
public interface ImageSource {}
