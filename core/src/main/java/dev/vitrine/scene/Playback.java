package dev.vitrine.scene;

import dev.vitrine.scene.internal.WorldLock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One clip on one model, looping, alone or blended with another. Its clock runs with the frames of the viewports that show the model. Any thread may
 * call.
 */
@SuppressWarnings("try") // The resources are locks, which the blocks have no need to name.
public final class Playback {
    /** A longer gap between frames means that nothing was showing the model, so the clip did not run. */
    private static final double LONGEST_STEP_SECONDS = 1;

    private static final long NOT_STARTED = Long.MIN_VALUE;

    /** Fades may overlap; of more than this many, the oldest is dropped. */
    private static final int MAX_BLENDED = 8;

    private final SceneNode root;
    private final AnimationClip clip;
    private final ClipBinding binding;
    private final List<Moved> moved = new ArrayList<>();
    private List<SceneNode> nodes = List.of();

    /** What this is blended with: the second clip of a mix, or what it fades in over. */
    private @Nullable Playback other;

    private double otherShare;
    /** The seconds that a whole fade takes; 0 for a mix, which holds. */
    private double fadeSeconds;

    private boolean otherRuns;
    private double time;
    private double speed = 1;
    private boolean running;
    private boolean ended;
    private long lastNanos = NOT_STARTED;

    /** A property that this or the other changes, its rest value, and room for the value that the other gives it. */
    private record Moved(AnimationTrack.Channel channel, NodePose rest, NodePose other) {}

    Playback(SceneNode root, ClipBinding binding) {
        this.root = root;
        this.binding = binding;
        clip = binding.clip;
    }

    /** Returns the clip; of a mix, the first. */
    public AnimationClip clip() {
        return clip;
    }

    /** Returns the place in the clip, in seconds. */
    public double time() {
        try (WorldLock held = root.lock()) {
            return time;
        }
    }

    /**
     * Poses the model at this place in the clip, at once. Times beyond the clip's ends wrap around.
     *
     * @throws IllegalArgumentException if the time is not finite
     */
    public Playback seek(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("A time in a clip must be finite, not " + seconds + ".");
        }
        try (NodeLocks held = NodeLocks.of(root, this::nodes)) {
            setTime(seconds);
            if (!ended) {
                pose();
            }
        }
        return this;
    }

    /** Returns the second clip's share of a mix; 0 if this is no mix. */
    public double mix() {
        try (WorldLock held = root.lock()) {
            return other == null || fadeSeconds > 0 ? 0 : otherShare;
        }
    }

    /**
     * Sets the second clip's share of a mix, from 0 to 1, and poses the model at once.
     *
     * @throws IllegalStateException unless this came from {@link Model#mix}
     */
    public Playback setMix(double share) {
        requireShare(share);
        try (NodeLocks held = NodeLocks.of(root, this::nodes)) {
            if (other == null || fadeSeconds > 0) {
                throw new IllegalStateException(
                        "The clip '" + clip.name() + "' is not mixed with another; start it with Model.mix.");
            }
            otherShare = share;
            return seek(time);
        }
    }

    static void requireShare(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("A clip's share of a mix must be from 0 to 1, not " + share + ".");
        }
    }

    /** Returns how fast the clip runs: 1 is as recorded. */
    public double speed() {
        try (WorldLock held = root.lock()) {
            return speed;
        }
    }

    /**
     * Sets how fast the clip runs: 1 is as recorded, and below 0 is backwards.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public Playback setSpeed(double factor) {
        if (!Double.isFinite(factor)) {
            throw new IllegalArgumentException("The speed of a clip must be finite, not " + factor + ".");
        }
        try (WorldLock held = root.lock()) {
            speed = factor;
        }
        return this;
    }

    /** Returns whether its clock runs: not while it is paused, nor once the model has stopped it. */
    public boolean isRunning() {
        try (WorldLock held = root.lock()) {
            return running;
        }
    }

    /** Holds the pose, which lets frames stop. */
    public Playback pause() {
        try (WorldLock held = root.lock()) {
            running = false;
        }
        return this;
    }

    /** Runs on from the present pose. Does nothing once the model has stopped this playback. */
    public Playback resume() {
        try (WorldLock held = root.lock()) {
            running = !ended && (clip.seconds() > 0 || fadeSeconds > 0);
            lastNanos = NOT_STARTED;
            World world = root.world;
            if (running && world != null) {
                world.play(root);
            }
        }
        return this;
    }

    void mixWith(Playback second, double share) {
        other = second;
        otherShare = share;
    }

    void fadeFrom(Playback earlier, double seconds) {
        mixWith(earlier, 1);
        fadeSeconds = seconds;
        otherRuns = earlier.running;
        Playback last = this;
        for (int i = 0; i < MAX_BLENDED && last.other != null; i++) {
            last = last.other;
        }
        last.other = null;
    }

    /** Notes the rest pose, which the model must be in, and starts. */
    Playback begin() {
        properties()
                .distinct()
                .forEach(property -> moved.add(
                        new Moved(property.channel(), new NodePose(property.node()), new NodePose(property.node()))));
        nodes = moved.stream().map(property -> property.rest.node).distinct().toList();
        root.ownExtras().playback = this;
        return seek(0).resume();
    }

    /** Returns the nodes that it moves. The caller holds the root's lock. */
    List<SceneNode> nodes() {
        return nodes;
    }

    private Stream<ClipBinding.Property> properties() {
        return other == null ? binding.properties() : Stream.concat(binding.properties(), other.properties());
    }

    /** Puts the nodes back as they were before this playback, for good. */
    void end() {
        running = false;
        ended = true;
        root.ownExtras().playback = null;
        rest();
    }

    private void rest() {
        for (int i = 0; i < moved.size(); i++) {
            moved.get(i).rest.restore(moved.get(i).channel);
        }
    }

    private void setTime(double seconds) {
        double length = clip.seconds();
        boolean inside = seconds >= 0 && seconds <= length;
        time = length <= 0 ? 0 : inside ? seconds : seconds - Math.floor(seconds / length) * length;
        if (other != null && fadeSeconds == 0 && length > 0) {
            // In step, so that the feet of a walk and a run come down together.
            other.setTime(time / length * other.clip.seconds());
        }
    }

    /** Where one side of a blend leaves a property alone, its value there is the rest pose's. */
    private void pose() {
        if (other == null) {
            binding.apply(time);
            return;
        }
        rest();
        other.pose();
        for (int i = 0; i < moved.size(); i++) {
            moved.get(i).other.note();
        }
        rest();
        binding.apply(time);
        for (int i = 0; i < moved.size(); i++) {
            moved.get(i).other.mixIn(moved.get(i).channel, otherShare);
        }
    }

    private void pass(double seconds) {
        setTime(time + seconds * speed);
        if (other != null && fadeSeconds > 0) {
            other.pass(otherRuns ? seconds : 0);
            otherShare -= seconds / fadeSeconds;
            if (otherShare <= 0) {
                other = null;
                fadeSeconds = 0;
                running &= clip.seconds() > 0;
                rest();
            }
        }
    }

    /** Moves on to a frame of {@code world}, and returns whether it wants that world's next frame too. */
    boolean advance(World world, long nanos) {
        if (!running || root.world != world) {
            return false;
        }
        if (isWithin(world)) {
            moveOn(nanos);
            return true;
        }
        try (NodeLocks held = NodeLocks.ifFree(nodes)) {
            // If not, the next frame catches up.
            if (held != null) {
                moveOn(nanos);
            }
        }
        return true;
    }

    private boolean isWithin(World world) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).world != world) {
                return false;
            }
        }
        return true;
    }

    private void moveOn(long nanos) {
        double step = lastNanos == NOT_STARTED ? 0 : (nanos - lastNanos) / 1e9;
        // Several viewports may bring their frames in slightly out of order.
        if (step >= 0 || step < -LONGEST_STEP_SECONDS) {
            lastNanos = nanos;
            pass(Math.abs(step) > LONGEST_STEP_SECONDS ? 0 : step);
            pose();
        }
    }
}
