package dev.vitrine.asset.internal;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** The arguments of an {@link AnimationTrack} while they are read. */
public record TrackData(
        SceneNode node,
        AnimationTrack.Channel channel,
        AnimationTrack.Interpolation interpolation,
        FloatBuffer times,
        FloatBuffer values) {
    /** Adds a clip, unless it moves nothing. A track whose keys make no sense is left out, with a warning. */
    public static void addClip(ModelBuilder model, String name, List<TrackData> tracks) {
        var valid = new ArrayList<AnimationTrack>();
        for (TrackData track : tracks) {
            try {
                valid.add(new AnimationTrack(
                        track.node, track.channel, track.interpolation, track.times.array(), track.values.array()));
            } catch (IllegalArgumentException e) {
                model.warn(String.valueOf(e.getMessage()));
            }
        }
        if (!valid.isEmpty()) {
            model.addClip(new AnimationClip(name, valid));
        }
    }
}
