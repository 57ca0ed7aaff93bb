package dev.vitrine.document.internal.state;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a model stands in a clip.
 *
 * @param clip one of the model's own; {@code null} if it is the first of {@code file}
 * @param time in seconds
 */
public record PlaybackState(
        @Nullable IndexedName clip, @Nullable Path file, double time, double speed, boolean paused) {}
