package dev.vitrine.scene.internal;

import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.SceneNode;
import org.jspecify.annotations.Nullable;

/** What a track was made of. The arrays are the track's own; the node is null once it has been collected. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Keyframes(
        @Nullable SceneNode node, AnimationTrack.Interpolation interpolation, float[] times, float[] values) {}
