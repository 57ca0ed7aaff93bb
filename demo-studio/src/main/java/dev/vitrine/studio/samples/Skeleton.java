package dev.vitrine.studio.samples;

import java.util.ArrayList;
import java.util.List;

/** The figure's joints, at rest. It faces +Z, so its left is +X; each limb hangs along its joint's -Y. */
final class Skeleton {
    static final double HIP_HEIGHT = 0.92;
    static final double THIGH = 0.41;
    static final double SHIN = 0.37;
    static final double HIP_DROP = 0.04;
    static final double ANKLE_HEIGHT = HIP_HEIGHT - HIP_DROP - THIGH - SHIN;
    static final double UPPER_ARM = 0.28;
    static final double FOREARM = 0.25;

    /** One side's limbs; {@code sign} is that of its X. */
    record Side(int sign, Part upperArm, Part forearm, Part hand, Part thigh, Part shin, Part foot) {}

    final List<Part> joints = new ArrayList<>();
    final Part hips = new Part("hips").at(0, HIP_HEIGHT, 0);
    final Part spine;
    final Part chest;
    final Part head;
    final List<Side> sides;

    Skeleton() {
        spine = hips.child("spine").at(0, 0.12, 0);
        chest = spine.child("chest").at(0, 0.16, 0);
        head = chest.child("head").at(0, 0.28, 0);
        sides = List.of(side("left", 1, hips, chest), side("right", -1, hips, chest));
        collect(hips, joints);
    }

    private static Side side(String name, int sign, Part hips, Part chest) {
        Part upperArm = chest.child(name + "_upper_arm").at(sign * 0.225, 0.16, 0);
        upperArm.rotation.rotationZ(sign * 0.3);
        Part forearm = upperArm.child(name + "_forearm").at(0, -UPPER_ARM, 0);
        Part hand = forearm.child(name + "_hand").at(0, -FOREARM, 0);
        Part thigh = hips.child(name + "_thigh").at(sign * 0.105, -HIP_DROP, 0);
        Part shin = thigh.child(name + "_shin").at(0, -THIGH, 0);
        return new Side(
                sign,
                upperArm,
                forearm,
                hand,
                thigh,
                shin,
                shin.child(name + "_foot").at(0, -SHIN, 0));
    }

    private static void collect(Part joint, List<Part> all) {
        all.add(joint);
        joint.children.forEach(child -> collect(child, all));
    }
}
