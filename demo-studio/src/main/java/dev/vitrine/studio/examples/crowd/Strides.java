package dev.vitrine.studio.examples.crowd;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The generated clips. The feet's paths come first, and the legs are solved to reach them, so a planted foot stays put. */
final class Strides {
    private static final double TURN = 2 * Math.PI;
    private static final double HEEL_LIFT = 0.8;

    /** One cycle of two steps: its time and length, the share that a foot is down for, and how the body moves. */
    private record Style(
            String name, double seconds, double metres, double stance, double lift, double swing, double elbow) {}

    private static final List<Style> STYLES = List.of(
            new Style("walk", 1.1, 1.2, 0.6, 0.06, 0.3, 0.3),
            new Style("stroll", 1.3, 0.95, 0.62, 0.045, 0.16, 0.2),
            new Style("stride", 1, 1.42, 0.58, 0.07, 0.48, 0.45),
            new Style("jog", 0.75, 1.8, 0.4, 0.2, 0.55, 1.45));

    private Strides() {}

    static List<AnimationClip> clips(Rig rig) {
        return STYLES.stream().map(style -> clip(rig, style)).toList();
    }

    private static AnimationClip clip(Rig rig, Style style) {
        int steps = (int) Math.round(style.seconds * 60);
        // The hips ride as high as the legs can reach all through the cycle.
        double ride = IntStream.range(0, steps)
                .mapToDouble(key -> {
                    Vector3d ankle = ankle(style, (double) key / steps);
                    return ankle.y + Math.sqrt(0.835 * 0.835 - ankle.z * ankle.z) - bob(style, (double) key / steps);
                })
                .min()
                .orElseThrow();
        float[] times = new float[steps + 1];
        float[] pelvis = new float[3 * times.length];
        Map<String, float[]> turns = new LinkedHashMap<>();
        for (int key = 0; key <= steps; key++) {
            double phase = (double) key / steps;
            double hip = ride + bob(style, phase);
            times[key] = (float) (phase * style.seconds);
            pelvis[3 * key + 1] = (float) (hip + Anatomy.PELVIS - Anatomy.HIP);
            int at = 4 * key;
            pose(style, phase, hip).forEach((joint, q) -> FloatBuffer.wrap(
                            turns.computeIfAbsent(joint, any -> new float[4 * times.length]))
                    .put(at, new float[] {(float) q.x, (float) q.y, (float) q.z, (float) q.w}));
        }
        var linear = AnimationTrack.Interpolation.LINEAR;
        List<AnimationTrack> tracks = new ArrayList<>();
        tracks.add(new AnimationTrack(rig.bone("pelvis"), AnimationTrack.Channel.POSITION, linear, times, pelvis));
        turns.forEach((joint, values) -> tracks.add(
                new AnimationTrack(rig.bone(joint), AnimationTrack.Channel.ROTATION, linear, times, values)));
        return new AnimationClip(style.name, tracks);
    }

    private static Map<String, Quaterniond> pose(Style style, double phase, double hip) {
        Map<String, Quaterniond> pose = new LinkedHashMap<>();
        double twist = 0.25 * style.swing * Math.cos(TURN * phase);
        pose.put("spine 1", pitch(0.1 * style.elbow));
        pose.put("spine 2", new Quaterniond().rotateY(twist / 2));
        pose.put("spine 3", new Quaterniond().rotateY(twist / 2));
        pose.put("head", pitch(-0.07 * style.elbow).rotateY(-twist));
        for (int sign : new int[] {1, -1}) {
            String side = Anatomy.side(sign);
            double own = (phase + (sign > 0 ? 0 : 0.5)) % 1;
            Vector3d reach = ankle(style, own).sub(0, hip, 0);
            double bend = Math.acos(Math.min(1, reach.length() / (2 * Anatomy.BONE)));
            double thigh = -Math.atan2(reach.z, -reach.y) - bend;
            double heel = heel(style, own);
            pose.put(side + "thigh", pitch(thigh));
            pose.put(side + "calf", pitch(2 * bend));
            pose.put(side + "foot", pitch(heel - thigh - 2 * bend));
            pose.put(side + "ball", pitch(-heel * (1 - ease(3 * swung(style, own)))));
            double back = Math.cos(TURN * own);
            pose.put(side + "arm", pitch(style.swing * (back + 0.25)).rotateZ(sign * 0.11));
            pose.put(side + "forearm", pitch(0.4 * style.swing * back - style.elbow));
            for (int joint = 3; joint < 15; joint++) {
                pose.put(
                        side + "finger " + joint / 3 + joint % 3,
                        new Quaterniond().rotateZ(-sign * (0.2 + 0.5 * style.elbow)));
            }
        }
        return pose;
    }

    /** A walker is highest over the planted foot, and a runner lowest. */
    private static double bob(Style style, double phase) {
        return (style.stance > 0.5 ? 0.018 * style.metres : -0.02) * Math.cos(2 * TURN * (phase - 0.45 * style.stance));
    }

    /** Returns how much of its way through the air a foot has gone. Its cycle starts as it lands. */
    private static double swung(Style style, double phase) {
        return Math.max(0, (phase - style.stance) / (1 - style.stance));
    }

    private static double heel(Style style, double phase) {
        double t = swung(style, phase);
        double late = Math.max(0, 2 * phase / style.stance - 1);
        return t == 0 ? HEEL_LIFT * late * late : HEEL_LIFT * (1 - ease(t)) + 2.5 * t * Math.pow(1 - t, 3);
    }

    private static Vector3d ankle(Style style, double phase) {
        double t = swung(style, phase);
        double landing = Anatomy.FOOT.z() + 0.4 * style.stance * style.metres;
        double rest = Anatomy.HIP - 2 * Anatomy.BONE + Anatomy.FOOT.y();
        var ball =
                new Vector3d(0, rest + style.lift * Math.sin(Math.PI * t), landing + style.metres * (ease(t) - phase));
        return ball.sub(new Vector3d(Anatomy.FOOT).rotateX(heel(style, phase)));
    }

    private static double ease(double t) {
        return t >= 1 ? 1 : t * t * (3 - 2 * t);
    }

    private static Quaterniond pitch(double angle) {
        return new Quaterniond().rotateX(angle);
    }
}
