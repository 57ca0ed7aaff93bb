package dev.vitrine.studio.examples.crowd;

import dev.vitrine.scene.SceneNode;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The generated bodies' skeleton of 53 joints. It faces +Z with its arms hanging, and no joint is turned at rest. */
final class Anatomy {
    /** The length of the thigh, and of the calf. */
    static final double BONE = 0.42;

    static final double PELVIS = 0.96;
    static final double HIP = 0.92;

    /** From the ankle to the ball of the foot. */
    static final Vector3dc FOOT = new Vector3d(0, -0.06, 0.13);

    static final List<Build> BUILDS = List.of(
            new Build(1, 1, 1, 1, 1, 0x3a2616, 1.58),
            new Build(0.94, 0.87, 0.84, 1.06, 0.88, 0x7a4520, 1.4),
            new Build(1.02, 1.08, 1.3, 1.14, 1.16, 0x8d8a86, 1.6));

    /** Factors for the whole, for three widths and for the limbs; the hair's colour, and the height that it ends at. */
    record Build(double size, double shoulders, double waist, double hips, double limbs, int hair, double hairEnd) {
        double armX() {
            return 0.205 * shoulders;
        }

        double legX() {
            return 0.085 * hips;
        }
    }

    private Anatomy() {}

    static String side(int sign) {
        return sign > 0 ? "left " : "right ";
    }

    /** Returns where a finger starts, with the thumb as 0. */
    static Vector3d knuckle(Build build, int sign, int finger) {
        return new Vector3d(
                sign * build.armX(), finger == 0 ? 0.87 : 0.815, finger == 0 ? 0.043 : 0.045 - 0.018 * finger);
    }

    static SceneNode skeleton(Build build) {
        var root = new SceneNode("root");
        SceneNode pelvis = joint(root, "pelvis", 0, PELVIS, 0);
        SceneNode waist = joint(joint(pelvis, "spine 1", 0, 1.05, 0), "spine 2", 0, 1.17, 0);
        SceneNode chest = joint(waist, "spine 3", 0, 1.29, 0);
        joint(joint(chest, "neck", 0, 1.49, 0), "head", 0, 1.56, 0);
        for (int sign : new int[] {1, -1}) {
            String side = side(sign);
            double x = sign * build.armX();
            SceneNode arm = joint(joint(chest, side + "clavicle", sign * 0.03, 1.45, 0), side + "arm", x, 1.42, 0);
            SceneNode hand = joint(joint(arm, side + "forearm", x, 1.14, 0), side + "hand", x, 0.9, 0);
            for (int finger = 0; finger < 5; finger++) {
                Vector3d knuckle = knuckle(build, sign, finger);
                SceneNode last = hand;
                for (int part = 0; part < 3; part++) {
                    last = joint(last, side + "finger " + finger + part, x, knuckle.y - 0.027 * part, knuckle.z);
                }
            }
            x = sign * build.legX();
            SceneNode calf = joint(joint(pelvis, side + "thigh", x, HIP, 0), side + "calf", x, HIP - BONE, 0);
            double ankle = HIP - 2 * BONE;
            joint(joint(calf, side + "foot", x, ankle, 0), side + "ball", x, ankle + FOOT.y(), FOOT.z());
        }
        return root.setScale(build.size, build.size, build.size);
    }

    private static SceneNode joint(SceneNode parent, String name, double x, double y, double z) {
        Vector3d above = parent.worldTransform(new Matrix4d()).getTranslation(new Vector3d());
        SceneNode joint = new SceneNode(name).setPosition(x - above.x, y - above.y, z - above.z);
        parent.add(joint);
        return joint;
    }
}
