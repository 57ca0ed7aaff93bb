package dev.vitrine.asset.internal;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.SceneAccess;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.Stream;

/** What a reader made of a file. Unlike a {@link Model} it shows its keys, so that it can go to another process. */
public record ImportedModel(
        SceneNode root, List<Clip> clips, List<String> warnings, List<String> missingTextures, ModelOptions options) {
    /** A named set of tracks. */
    public record Clip(String name, List<Track> tracks) {}

    /** The arguments of an {@link AnimationTrack}. */
    public record Track(
            SceneNode node,
            AnimationTrack.Channel channel,
            AnimationTrack.Interpolation interpolation,
            FloatBuffer times,
            FloatBuffer values) {
        AnimationTrack build() {
            return new AnimationTrack(node, channel, interpolation, times.array(), values.array());
        }
    }

    public Model toModel() {
        List<AnimationClip> built = clips.stream()
                .map(clip -> new AnimationClip(
                        clip.name, clip.tracks.stream().map(Track::build).toList()))
                .toList();
        return SceneAccess.get()
                .model(
                        root,
                        built,
                        warnings,
                        missingTextures,
                        options.scenes(),
                        options.shown(),
                        options.cameras(),
                        options.variants());
    }

    /** Returns the nodes of all scenes: the root first, and each parent before its children. */
    public List<SceneNode> nodes() {
        Stream<SceneNode> hidden = options.scenes().stream()
                .flatMap(scene -> scene.nodes().stream())
                .filter(top -> top.parent() == null)
                .distinct();
        return Stream.concat(Stream.of(root), hidden)
                .flatMap(top -> top.subtree().stream())
                .toList();
    }
}
