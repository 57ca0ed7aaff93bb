package dev.vitrine.scene;

import static dev.vitrine.scene.internal.SceneLock.LOCK;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * One clip on one model, looping. Its clock runs with the frames of the viewports that show the model. Any thread may
 * call.
 */
public final class Playback {
    /** A longer gap between frames means that nothing was showing the model, so the clip did not run. */
    private static final double LONGEST_STEP_SECONDS = 1;

    private static final long NOT_STARTED = Long.MIN_VALUE;

    private final SceneNode root;
    private final AnimationClip clip;
    private final List<Target> targets = new ArrayList<>();
    private final Map<SceneNode, float[]> restWeights = new HashMap<>();
    private final Quaterniond value = new Quaterniond();
    private final Quaterniond next = new Quaterniond();
    private double time;
    private double speed = 1;
    private boolean running;
    private boolean ended;
    private long lastNanos = NOT_STARTED;

    /** A track, its node here, that node's rest pose, and room for the weights that the track sets. */
    private record Target(
            AnimationTrack track,
            SceneNode node,
            Vector3d position,
            Quaterniond rotation,
            Vector3d scale,
            FloatBuffer weights) {}

    Playback(SceneNode root, AnimationClip clip) {
        this.root = root;
        this.clip = clip;
        List<SceneNode> nodes = root.subtree();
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
                targets.add(new Target(
                        track,
                        node,
                        new Vector3d(),
                        new Quaterniond(),
                        new Vector3d(),
                        FloatBuffer.allocate(track.width())));
            }
        }
        if (targets.isEmpty()) {
            throw new IllegalArgumentException("The clip '" + clip.name() + "' does not fit '" + root.name()
                    + "': none of the joints that it moves has a namesake there.");
        }
    }

    /** Drops what exporters add to a joint's name: a rig's prefix, letter case and punctuation. */
    private static String plain(String name) {
        String last = name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('|')) + 1);
        return last.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public AnimationClip clip() {
        return clip;
    }

    /** Returns the place in the clip, in seconds. */
    public double time() {
        synchronized (LOCK) {
            return time;
        }
    }

    /** Poses the model at this place in the clip, at once. Times beyond the clip's ends wrap around. */
    public Playback seek(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("A time in a clip must be finite, not " + seconds + ".");
        }
        synchronized (LOCK) {
            double length = clip.seconds();
            boolean inside = seconds >= 0 && seconds <= length;
            time = length <= 0 ? 0 : inside ? seconds : seconds - Math.floor(seconds / length) * length;
            for (int i = 0; !ended && i < targets.size(); i++) {
                Target target = targets.get(i);
                target.track.apply(time, target.node, value, next, target.weights.array());
            }
        }
        return this;
    }

    /** Sets how fast the clip runs: 1 is as recorded, and below 0 is backwards. */
    public Playback setSpeed(double factor) {
        if (!Double.isFinite(factor)) {
            throw new IllegalArgumentException("The speed of a clip must be finite, not " + factor + ".");
        }
        synchronized (LOCK) {
            speed = factor;
        }
        return this;
    }

    public boolean isRunning() {
        synchronized (LOCK) {
            return running;
        }
    }

    /** Holds the pose, which lets frames stop. */
    public Playback pause() {
        synchronized (LOCK) {
            running = false;
        }
        return this;
    }

    /** Runs on from the present pose. Does nothing once the model has stopped this playback. */
    public Playback resume() {
        synchronized (LOCK) {
            running = !ended && clip.seconds() > 0;
            lastNanos = NOT_STARTED;
            if (running && root.world != null) {
                root.world.play(this);
            }
        }
        return this;
    }

    /** Notes the rest pose, which the model must be in, and starts. */
    Playback begin() {
        for (Target target : targets) {
            target.node.position(target.position);
            target.node.rotation(target.rotation);
            target.node.scale(target.scale);
            if (target.track.channel() == AnimationTrack.Channel.MORPH_WEIGHTS) {
                restWeights.put(target.node, target.node.morphWeights());
            }
        }
        root.playback = this;
        return seek(0).resume();
    }

    /** Puts the nodes back as they were before this playback, for good. */
    void end() {
        running = false;
        ended = true;
        root.playback = null;
        restWeights.forEach(SceneNode::setMorphWeights);
        for (Target target : targets) {
            target.node
                    .setPosition(target.position.x, target.position.y, target.position.z)
                    .setRotation(target.rotation)
                    .setScale(target.scale.x, target.scale.y, target.scale.z);
        }
    }

    /** Moves on to a frame of {@code world}, and returns whether it wants that world's next frame too. */
    boolean advance(World world, long nanos) {
        if (!running || root.world != world) {
            return false;
        }
        double step = lastNanos == NOT_STARTED ? 0 : (nanos - lastNanos) / 1e9;
        // Several viewports may bring their frames in slightly out of order.
        if (step >= 0 || step < -LONGEST_STEP_SECONDS) {
            lastNanos = nanos;
            seek(time + (Math.abs(step) > LONGEST_STEP_SECONDS ? 0 : step * speed));
        }
        return true;
    }
}
