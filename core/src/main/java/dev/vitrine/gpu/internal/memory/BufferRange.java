package dev.vitrine.gpu.internal.memory;

import dev.vitrine.gpu.BufferSource;

/** A part of a buffer, in bytes. */
public record BufferRange(BufferSource buffer, long offset, long size) implements BufferSource {
    @Override
    public String toString() {
        return buffer.toString();
    }
}
