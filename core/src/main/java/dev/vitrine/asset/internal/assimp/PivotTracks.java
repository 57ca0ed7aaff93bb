package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.TrackData;
import dev.vitrine.asset.internal.assimp.source.Pivots;
import dev.vitrine.asset.internal.mesh.FloatList;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Gives the keys of an FBX node back the pivots that Assimp leaves out of them. */
final class PivotTracks {
    /** A point that swings about a pivot is moved along chords of at most this angle, 0.004% of the radius off its arc. */
    private static final double STEP = Math.toRadians(1);

    private PivotTracks() {}

    /** Takes the three tracks of a node, which Assimp gives the same times, and returns those to play. */
    static List<TrackData> apply(Pivots pivots, TrackData positions, TrackData scales, TrackData rotations) {
        // Assimp has turned by the post-rotation, and not by its inverse.
        Quaterniond undo = pivots.postRotation().conjugate(new Quaterniond());
        float[] turns = rotations.values().array();
        for (int key = 0; key * 4 < turns.length; key++) {
            Quaterniond turn = rotation(turns, key).mul(undo).mul(undo);
            rotations.values().put(key * 4, new float[] {(float) turn.x, (float) turn.y, (float) turn.z, (float) turn.w
            });
        }
        float[] keys = rotations.times().array();
        var times = new FloatList();
        var places = new FloatList();
        for (int key = 0; key < keys.length; key++) {
            int next = Math.min(key + 1, keys.length - 1);
            Quaterniond from = rotation(turns, key);
            Quaterniond to = rotation(turns, next);
            int steps = 1 + (int) (2 * Math.acos(Math.min(1, Math.abs(from.dot(to)))) / STEP);
            for (int step = 0; step < steps; step++) {
                double share = (double) step / steps;
                float time = (float) (keys[key] + share * (keys[next] - keys[key]));
                if (step == 0 || (time > times.get(times.size() - 1) && time < keys[next])) {
                    Vector3d place = pivots.shift(
                                    from.slerp(to, share, new Quaterniond()), between(scales, key, next, share))
                            .add(between(positions, key, next, share));
                    times.add(time);
                    places.add((float) place.x, (float) place.y, (float) place.z);
                }
            }
        }
        var moved = new TrackData(
                positions.node(),
                positions.channel(),
                positions.interpolation(),
                FloatBuffer.wrap(times.toArray()),
                FloatBuffer.wrap(places.toArray()));
        return List.of(moved, scales, rotations);
    }

    private static Quaterniond rotation(float[] values, int key) {
        return new Quaterniond(values[key * 4], values[key * 4 + 1], values[key * 4 + 2], values[key * 4 + 3]);
    }

    private static Vector3d between(TrackData track, int key, int next, double share) {
        return vector(track, key).lerp(vector(track, next), share);
    }

    /** A track that does not change may have a single key. */
    private static Vector3d vector(TrackData track, int key) {
        float[] values = track.values().array();
        int at = Math.min(key * 3, values.length - 3);
        return new Vector3d(values[at], values[at + 1], values[at + 2]);
    }
}
