package dev.vitrine.asset.internal;

import dev.vitrine.scene.SceneNode;
import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Keeps survey coordinates exact. Floats five million metres out lie half a metre apart, so a file that starts far from
 * zero is stored relative to its first point, and its node, whose position is in doubles, carries the rest.
 */
public final class LocalOrigin {
    /** Nearer to zero than this, floats hold a thousandth of a unit, and a file is not worth rewriting. */
    public static final double SURVEY = 10_000;

    /** A file that starts this far from zero is stored relative to its first point. */
    public static final double FAR = 1024;

    /** Out here doubles hold no fractions, so as the origin such a stray value would wipe out all the others. */
    private static final double ABSURD = 0x1p53;

    private final double[] at = {Double.NaN, Double.NaN, Double.NaN};
    private boolean far;

    /** Returns whether all these points lie far from zero, and much nearer to the first of them. */
    static boolean isSurvey(float[] positions) {
        double distance = Vector3d.length(positions[0], positions[1], positions[2]);
        boolean survey = distance >= SURVEY;
        for (int i = 3; survey && i < positions.length; i++) {
            survey = Math.abs(positions[i] - positions[i % 3]) < distance / 8;
        }
        return survey;
    }

    /** Returns a coordinate on axis 0, 1 or 2 relative to the origin, which the first plausible one on each axis fixes. */
    public float relative(int axis, double value) {
        note(axis, value);
        return (float) (Double.isNaN(at[axis]) ? value : value - at[axis]);
    }

    /** Lets a coordinate fix the origin on its axis, if none has yet. */
    public void note(int axis, double value) {
        if (Double.isNaN(at[axis]) && Math.abs(value) < ABSURD) {
            far |= Math.abs(value) >= FAR;
            at[axis] = far ? Math.rint(value) : 0;
        }
    }

    /** Adds a node whose content is relative to the origin; unless that is zero, under a nameless node that lies there. */
    public void addTo(SceneNode parent, SceneNode node) {
        Vector3d place = get();
        parent.add(
                place.length() == 0
                        ? node
                        : new SceneNode("")
                                .setPosition(place.x, place.y, place.z)
                                .add(node));
    }

    public Vector3d get() {
        double[] known =
                Arrays.stream(at).map(value -> Double.isNaN(value) ? 0 : value).toArray();
        return new Vector3d(known);
    }
}
