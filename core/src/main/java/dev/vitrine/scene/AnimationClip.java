package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Keyframes that move nodes, which they find by name. Immutable, so one clip can play on many models. */
public final class AnimationClip {
    private final String name;
    private final List<AnimationTrack> tracks;
    private final double seconds;

    public AnimationClip(String name, List<AnimationTrack> tracks) {
        this.name = requireNonNull(name);
        this.tracks = List.copyOf(tracks);
        seconds = tracks.stream().mapToDouble(AnimationTrack::seconds).max().orElse(0);
    }

    public String name() {
        return name;
    }

    public List<AnimationTrack> tracks() {
        return tracks;
    }

    /** Returns the time of the last key. */
    public double seconds() {
        return seconds;
    }
}
