package dev.vitrine.scene;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Quaterniond;

/** A clip whose tracks have found their nodes in one model. The caller holds the nodes' locks. */
final class ClipBinding {
    final AnimationClip clip;
    private final List<Target> targets = new ArrayList<>();
    private final Quaterniond value = new Quaterniond();
    private final Quaterniond next = new Quaterniond();

    /** A track, its node here, and room for the weights that it sets. */
    private record Target(AnimationTrack track, SceneNode node, FloatBuffer weights) {}

    /** One thing that a clip changes. */
    record Property(SceneNode node, AnimationTrack.Channel channel) {}

    ClipBinding(List<SceneNode> nodes, AnimationClip clip) {
        this.clip = clip;
        Set<SceneNode> own = new HashSet<>(nodes);
        var byName = new HashMap<String, SceneNode>();
        nodes.forEach(node -> byName.putIfAbsent(node.name(), node));
        nodes.forEach(node -> byName.putIfAbsent(plain(node.name()), node));
        byName.remove("");
        for (AnimationTrack track : clip.tracks()) {
            SceneNode node = own.contains(track.node())
                    ? track.node()
                    : byName.getOrDefault(track.target(), byName.get(plain(track.target())));
            if (node != null) {
                targets.add(new Target(track, node, FloatBuffer.allocate(track.width())));
            }
        }
    }

    /** Drops what exporters add to a joint's name: a rig's prefix, letter case and punctuation. */
    private static String plain(String name) {
        String last = name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('|')) + 1);
        return last.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    Stream<Property> properties() {
        return targets.stream().map(target -> new Property(target.node, target.track.channel()));
    }

    void apply(double time) {
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            target.track.apply(time, target.node, value, next, target.weights.array());
        }
    }
}
