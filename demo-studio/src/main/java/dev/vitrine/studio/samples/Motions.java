package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Shapes.TURN;
import static dev.vitrine.studio.samples.Shapes.ramp;

import dev.vitrine.studio.samples.Skeleton.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The figure's clips. Each loops, stays on the spot, and sets every joint. */
final class Motions {
    /** Angles in degrees at even steps of a cycle, which starts as the heel lands. Forwards and bent are positive. */
    private record Gait(
            List<Integer> hip,
            List<Integer> knee,
            List<Integer> ankle,
            double lean,
            double swing,
            double elbow,
            double flight) {}

    private static final Gait WALK = new Gait(
            List.of(26, 21, 6, -8, -17, -4, 20, 29),
            List.of(4, 17, 10, 6, 16, 52, 56, 20),
            List.of(0, -2, 4, 12, 6, -12, 0, 2),
            0.04,
            0.38,
            0.35,
            0);
    private static final Gait RUN = new Gait(
            List.of(40, 28, 0, -18, -10, 18, 50, 56),
            List.of(22, 42, 30, 22, 70, 105, 88, 42),
            List.of(0, 18, 16, -22, -22, -8, 2, 2),
            0.2,
            0.75,
            1.4,
            0.07);

    private final Skeleton skeleton;

    Motions(Skeleton skeleton) {
        this.skeleton = skeleton;
    }

    Clip walk() {
        return clip("walk", 1.1, 32, phase -> stride(WALK, phase), WALK.flight);
    }

    Clip run() {
        return clip("run", 0.7, 32, phase -> stride(RUN, phase), RUN.flight);
    }

    Clip waveHand() {
        return clip("wave", 3, 72, this::greeting, 0);
    }

    private Clip clip(
            String name, double seconds, int steps, DoubleFunction<Map<Part, Quaterniond>> pose, double flight) {
        List<Clip.Turn> turns = skeleton.joints.stream()
                .map(joint -> new Clip.Turn(joint, phase -> rotation(pose.apply(phase), joint)))
                .toList();
        var move = new Clip.Move(skeleton.hips, phase -> {
            double airborne = ramp(-0.4, 1, StrictMath.cos(2 * TURN * (phase - 0.42)));
            return new Vector3d(0, flight * airborne - lowestSole(pose.apply(phase)), 0);
        });
        return new Clip(name, seconds, steps, turns, List.of(move));
    }

    private static Quaterniond rotation(Map<Part, Quaterniond> pose, Part joint) {
        return pose.getOrDefault(joint, joint.rotation);
    }

    /** Returns the height of the lowest heel or toe, from the hips. */
    private double lowestSole(Map<Part, Quaterniond> pose) {
        double lowest = 0;
        for (Side side : skeleton.sides) {
            Matrix4d foot = new Matrix4d().rotation(rotation(pose, skeleton.hips));
            for (Part joint : List.of(side.thigh(), side.shin(), side.foot())) {
                foot.translate(joint.position).rotate(rotation(pose, joint));
            }
            for (double z : new double[] {-0.08, 0.18}) {
                lowest = Math.min(lowest, foot.transformPosition(new Vector3d(0, -Skeleton.ANKLE_HEIGHT, z)).y);
            }
        }
        return lowest;
    }

    private Map<Part, Quaterniond> stride(Gait gait, double phase) {
        // Quaterniond.rotationX swaps z and w in JOML 1.10.2, so these start from rotateX.
        Map<Part, Quaterniond> pose = new HashMap<>();
        double twist = 0.25 * gait.swing * StrictMath.cos(TURN * phase);
        pose.put(skeleton.hips, new Quaterniond().rotateY(-0.6 * twist));
        pose.put(skeleton.spine, new Quaterniond().rotateX(gait.lean).rotateY(0.7 * twist));
        pose.put(skeleton.chest, new Quaterniond().rotateX(0.3 * gait.lean).rotateY(twist));
        pose.put(skeleton.head, new Quaterniond().rotateY(-twist).rotateX(-0.8 * gait.lean));
        for (Side side : skeleton.sides) {
            double own = side.sign() > 0 ? phase : phase + 0.5;
            double back = StrictMath.cos(TURN * own);
            pose.put(side.thigh(), new Quaterniond().rotateY(0.6 * twist).rotateX(-curve(gait.hip, own)));
            pose.put(side.shin(), new Quaterniond().rotateX(curve(gait.knee, own)));
            pose.put(side.foot(), new Quaterniond().rotateX(-curve(gait.ankle, own)));
            pose.put(
                    side.upperArm(),
                    new Quaterniond().rotateX(gait.swing * (back + 0.15)).rotateZ(side.sign() * 0.22));
            pose.put(side.forearm(), new Quaterniond().rotateX(0.2 * back - gait.elbow));
        }
        return pose;
    }

    private Map<Part, Quaterniond> greeting(double phase) {
        Side right = skeleton.sides.get(1);
        double raised = ramp(0, 0.22, phase) * ramp(1, 0.78, phase);
        double sway = StrictMath.sin(4 * TURN * phase) * ramp(0.12, 0.3, phase) * ramp(0.88, 0.7, phase);
        // The upper arm rolls outwards as it rises, so that the elbow bends upwards and the palm faces forwards.
        Quaterniond lifted = new Quaterniond()
                .rotationY(0.3 * raised)
                .rotateZ(-0.3 - 1.35 * raised)
                .rotateY(-1.35 * raised);
        return Map.of(
                skeleton.chest,
                new Quaterniond().rotateZ(-0.07 * raised),
                skeleton.head,
                new Quaterniond().rotateZ(0.1 * raised).rotateY(-0.15 * raised),
                right.upperArm(),
                lifted,
                right.forearm(),
                new Quaterniond().rotateX(-1.1 * raised - 0.38 * sway),
                right.hand(),
                new Quaterniond().rotateX(-0.2 * sway));
    }

    /** A closed Catmull-Rom curve through the keys, in radians. */
    private static double curve(List<Integer> keys, double phase) {
        int key = (int) Math.floor(phase * keys.size());
        double t = phase * keys.size() - key;
        double a = keys.get(Math.floorMod(key - 1, keys.size()));
        double b = keys.get(key % keys.size());
        double c = keys.get((key + 1) % keys.size());
        double d = keys.get((key + 2) % keys.size());
        return Math.toRadians(b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))));
    }
}
