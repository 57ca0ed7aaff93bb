/**
 * Generates the models in {@code data/}; {@code scripts/make-data} runs it. It imports nothing of the engine, so
 * that the samples are an independent input to it. Lengths are metres, angles radians, and Y is up.
 */
@NullMarked
package dev.vitrine.studio.samples;

import org.jspecify.annotations.NullMarked;
