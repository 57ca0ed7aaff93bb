package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Keyframes that move nodes, which they find by name. Immutable, so one clip can play on many models. */
public final class AnimationClip {
    private final String name;
    private final List<AnimationTrack> tracks;
    private final double seconds;

    /** Makes a clip of a copy of the list. */
    public AnimationClip(String name, List<AnimationTrack> tracks) {
        this.name = requireNonNull(name);
        this.tracks = List.copyOf(tracks);
        seconds = tracks.stream().mapToDouble(AnimationTrack::seconds).max().orElse(0);
    }

    /** Returns its name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns its tracks, in a list that cannot be changed. */
    public List<AnimationTrack> tracks() {
        return tracks;
    }

    /** Returns the time of the last key. */
    public double seconds() {
        return seconds;
    }
}
