package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.internal.Keyframes;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;

/** The keys of one property of one node. Immutable. */
public final class AnimationTrack {
    private final String target;
    private final WeakReference<SceneNode> node;
    private final Channel channel;
    private final Interpolation interpolation;
    private final float[] times;
    private final float[] values;
    private final int width;

    /** The property that a track sets. More may be added. */
    public enum Channel {
        /** x, y and z. */
        POSITION,
        /** A quaternion's x, y, z and w. */
        ROTATION,
        /** x, y and z. */
        SCALE,
        /** One weight for each morph target of the node's geometry. */
        MORPH_WEIGHTS
    }

    /** How values go from key to key. */
    public enum Interpolation {
        /** Each value holds until the next key. */
        STEP,
        /** Evenly; a rotation takes the shorter way. */
        LINEAR,
        /** A Hermite spline; as in glTF, each key is an in-tangent, a value and an out-tangent. */
        CUBIC
    }

    /**
     * Makes a track. The arrays are taken over and must not change afterwards.
     *
     * @param target the node to move; in a model that lacks this very node, the one with its name is moved
     * @param times seconds, never falling
     */
    public AnimationTrack(
            SceneNode target, Channel channel, Interpolation interpolation, float[] times, float[] values) {
        this.target = target.name();
        node = new WeakReference<>(target);
        this.channel = requireNonNull(channel);
        this.interpolation = requireNonNull(interpolation);
        this.times = times;
        this.values = values;
        int parts = interpolation == Interpolation.CUBIC ? 3 : 1;
        width = switch (channel) {
            case POSITION, SCALE -> 3;
            case ROTATION -> 4;
            case MORPH_WEIGHTS -> Math.max(1, values.length / parts / Math.max(1, times.length));
        };
        int each = width * parts;
        if (times.length == 0 || values.length != (long) times.length * each) {
            throw bad("needs one or more keys of " + each + " numbers, but has " + times.length + " times and "
                    + values.length + " numbers");
        }
        for (int i = 0; i < times.length; i++) {
            if (!Float.isFinite(times[i]) || (i > 0 && times[i] < times[i - 1])) {
                throw bad("has the time " + times[i] + " at key " + i + "; times must be finite and never fall");
            }
        }
    }

    private IllegalArgumentException bad(String problem) {
        return new IllegalArgumentException("The " + channel + " track of '" + target + "' " + problem + ".");
    }

    /** Returns the name of the node that this track moves. */
    public String target() {
        return target;
    }

    /** Returns the property that it sets. */
    public Channel channel() {
        return channel;
    }

    @Nullable
    SceneNode node() {
        return node.get();
    }

    double seconds() {
        return times[times.length - 1];
    }

    /** Returns how many numbers a value has. */
    int width() {
        return width;
    }

    /** Sets the node's property to its value at {@code time}. A key that is not a number leaves the node as it is. */
    void apply(double time, SceneNode to, Quaterniond value, Quaterniond next, float[] weights) {
        if (channel == Channel.MORPH_WEIGHTS) {
            for (int i = 0; i < width; i++) {
                sample(time, i, value, next);
                weights[i] = Float.isFinite((float) value.x) ? (float) value.x : weights[i];
            }
            to.setMorphWeights(weights);
            return;
        }
        sample(time, 0, value, next);
        double lengthSquared = value.lengthSquared();
        if (!Float.isFinite((float) Math.sqrt(lengthSquared))) {
            return;
        }
        if (channel == Channel.POSITION) {
            to.setPosition(value.x, value.y, value.z);
        } else if (channel == Channel.SCALE) {
            to.setScale(value.x, value.y, value.z);
        } else if (lengthSquared > 0) {
            to.setRotation(value);
        }
    }

    /** Samples the whole value, or of morph weights the one at {@code offset}. */
    private void sample(double time, int offset, Quaterniond value, Quaterniond next) {
        int found = Arrays.binarySearch(times, (float) time);
        int key = Math.max(0, found >= 0 ? found : -found - 2);
        boolean cubic = interpolation == Interpolation.CUBIC;
        read(cubic ? key * 3 + 1 : key, offset, value);
        if (interpolation == Interpolation.STEP || key == times.length - 1 || time <= times[key] || found >= 0) {
            return;
        }
        double span = times[key + 1] - times[key];
        double t = (time - times[key]) / span;
        if (cubic) {
            double rest = 1 - t;
            scaleAndAdd(value, rest * rest * (1 + 2 * t), read(key * 3 + 2, offset, next), span * t * rest * rest);
            scaleAndAdd(value, 1, read(key * 3 + 3, offset, next), -span * t * t * rest);
            scaleAndAdd(value, 1, read(key * 3 + 4, offset, next), t * t * (3 - 2 * t));
        } else if (channel == Channel.ROTATION) {
            value.slerp(read(key + 1, offset, next), t);
        } else {
            scaleAndAdd(value, 1 - t, read(key + 1, offset, next), t);
        }
    }

    private Quaterniond read(int element, int offset, Quaterniond dest) {
        int at = element * width + offset;
        return channel == Channel.MORPH_WEIGHTS
                ? dest.set(values[at], 0, 0, 0)
                : dest.set(values[at], values[at + 1], values[at + 2], width == 4 ? values[at + 3] : 0);
    }

    private static void scaleAndAdd(Quaterniond sum, double scale, Quaterniond term, double weight) {
        sum.set(
                sum.x * scale + term.x * weight,
                sum.y * scale + term.y * weight,
                sum.z * scale + term.z * weight,
                sum.w * scale + term.w * weight);
    }

    Keyframes keyframes() {
        return new Keyframes(node.get(), interpolation, times, values);
    }
}
