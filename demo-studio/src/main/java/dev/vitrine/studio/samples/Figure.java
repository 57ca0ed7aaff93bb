package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Shapes.QUARTER;
import static dev.vitrine.studio.samples.Shapes.cushion;
import static dev.vitrine.studio.samples.Shapes.lathe;
import static dev.vitrine.studio.samples.Shapes.ramp;
import static dev.vitrine.studio.samples.Shapes.rod;
import static dev.vitrine.studio.samples.Shapes.sphere;
import static dev.vitrine.studio.samples.Shapes.torus;
import static dev.vitrine.studio.samples.Skeleton.FOREARM;
import static dev.vitrine.studio.samples.Skeleton.SHIN;
import static dev.vitrine.studio.samples.Skeleton.THIGH;
import static dev.vitrine.studio.samples.Skeleton.UPPER_ARM;

import dev.vitrine.studio.samples.Shape.Binding;
import dev.vitrine.studio.samples.Skeleton.Side;
import java.util.List;

/** An astronaut. Each piece is modelled in the space of a joint. */
final class Figure {
    private static final Finish SUIT = Finish.paint("suit", 0xe9e7e1, 0.75);
    private static final Finish SHELL = Finish.paint("shell", 0xf4f4f2, 0.3);
    private static final Finish ORANGE = Finish.paint("orange trim", 0xec6a1c, 0.5);
    private static final Finish RUBBER = Finish.paint("rubber", 0x3a3f49, 0.7);
    private static final Finish STEEL = Finish.metal("steel", 0xc4cad2, 0.35);
    private static final Finish VISOR = Finish.paint("visor", 0x101c33, 0.15);

    private final Skeleton skeleton = new Skeleton();
    private final Body body = new Body("astronaut");

    private Figure() {}

    static Sample sample() {
        var figure = new Figure();
        Skeleton skeleton = figure.skeleton;
        figure.torso();
        figure.helmet();
        skeleton.sides.forEach(figure::arm);
        skeleton.sides.forEach(figure::leg);
        var skin = new Part("astronaut");
        skin.body = figure.body;
        var motions = new Motions(skeleton);
        return new Sample(
                "figure", List.of(skeleton.hips, skin), skeleton.joints, List.of(motions.walk(), motions.waveHand()));
    }

    /** The bare skeleton with one more clip, to be matched to the figure by joint name. */
    static Sample runClip() {
        var skeleton = new Skeleton();
        return new Sample("figure-run", List.of(skeleton.hips), List.of(), List.of(new Motions(skeleton).run()));
    }

    private void torso() {
        Part chest = skeleton.chest;
        Shape trunk = lathe(
                        28, 0, -0.14, 0.09, -0.13, 0.16, -0.09, 0.195, -0.03, 0.192, 0.03, 0.18, 0.08, 0.176, 0.12,
                        0.18, 0.16, 0.19, 0.21, 0.203, 0.27, 0.214, 0.33, 0.22, 0.4, 0.21, 0.46, 0.175, 0.51, 0.11,
                        0.545, 0, 0.55)
                .scaled(1, 1, 0.74);
        int hips = index(skeleton.hips);
        int spine = index(skeleton.spine);
        Shape bound = trunk.bound(p -> p.y() < 0.19
                ? new Binding(hips, spine, ramp(0.06, 0.19, p.y()))
                : new Binding(spine, index(chest), ramp(0.19, 0.32, p.y())));
        body.add(SUIT, bound.transformed(skeleton.hips.worldMatrix()));
        rigid(skeleton.hips, RUBBER, band(0.195, 0.035, 0.095).scaled(1, 1, 0.76));
        rigid(skeleton.hips, STEEL, cushion(0.08, 0.065, 0.03, 6).at(0, 0.065, 0.148));
        rigid(
                chest,
                SHELL,
                cushion(0.21, 0.14, 0.08, 6).at(0, 0.08, 0.16),
                cushion(0.35, 0.46, 0.19, 6).at(0, 0.04, -0.21));
        rigid(chest, VISOR, cushion(0.15, 0.04, 0.02, 8).at(0, 0.105, 0.195));
        Shape knob = rod(12, 0.014, 0, 0.02).aboutX(QUARTER);
        rigid(chest, ORANGE, knob.at(-0.055, 0.052, 0.19));
        rigid(
                chest,
                STEEL,
                knob.at(0, 0.052, 0.19),
                knob.at(0.055, 0.052, 0.19),
                rod(10, 0.004, 0.25, 0.52).at(0.14, 0, -0.25));
        Shape tank = lathe(16, 0, -0.15, 0.035, -0.14, 0.055, -0.11, 0.055, 0.17, 0.035, 0.2, 0, 0.21);
        rigid(
                chest,
                ORANGE,
                tank.at(-0.07, 0, -0.31),
                tank.at(0.07, 0, -0.31),
                sphere(10, 0.011).at(0.14, 0.52, -0.25));
        rigid(chest, ORANGE, torus(28, 0.122, 0.022).at(0, 0.255, 0.005));
    }

    private void helmet() {
        Part head = skeleton.head;
        rigid(head, SHELL, sphere(36, 0.175).at(0, 0.125, 0.01));
        rigid(head, VISOR, sphere(32, 1).scaled(0.145, 0.118, 0.13).at(0, 0.128, 0.074));
        Shape ear = lathe(20, 0.055, 0.15, 0.055, 0.182, 0.045, 0.192, 0, 0.192)
                .aboutZ(QUARTER)
                .around(2);
        rigid(head, ORANGE, ear.at(0, 0.125, -0.005));
        rigid(head, STEEL, rod(16, 0.028, -0.198, 0.198).aboutZ(QUARTER).at(0, 0.125, -0.005));
    }

    private void arm(Side side) {
        limb(side.upperArm(), side.forearm(), UPPER_ARM, FOREARM, 0.078, 0.052);
        rigid(side.upperArm(), SHELL, sphere(24, 0.092));
        rigid(side.upperArm(), ORANGE, band(0.078, -0.15, -0.11));
        rigid(side.forearm(), ORANGE, band(0.062, -FOREARM - 0.005, -FOREARM + 0.04));
        Shape thumb = sphere(12, 1).scaled(0.019, 0.042, 0.019).aboutX(-0.7).at(-side.sign() * 0.008, -0.06, 0.052);
        rigid(side.hand(), RUBBER, cushion(0.06, 0.125, 0.1, 3).at(0, -0.045, 0), thumb);
        for (int finger = 0; finger < 4; finger++) {
            double length = finger == 0 ? 0.04 : 0.05;
            Shape shape = sphere(10, 1).scaled(0.016, length, 0.014).aboutZ(-side.sign() * 0.25);
            rigid(side.hand(), RUBBER, shape.at(-side.sign() * 0.006, -0.11, 0.023 * (finger - 1.5)));
        }
    }

    private void leg(Side side) {
        limb(side.thigh(), side.shin(), THIGH, SHIN, 0.108, 0.068);
        rigid(side.thigh(), SUIT, sphere(20, 0.107));
        rigid(side.thigh(), ORANGE, band(0.103, -0.24, -0.2));
        rigid(side.shin(), ORANGE, band(0.083, -SHIN + 0.05, -SHIN + 0.1));
        double ground = -Skeleton.ANKLE_HEIGHT;
        rigid(
                side.foot(),
                SHELL,
                sphere(16, 0.073),
                cushion(0.145, 0.125, 0.28, 3).at(0, ground + 0.067, 0.05));
        rigid(side.foot(), RUBBER, cushion(0.155, 0.045, 0.3, 4).at(0, ground + 0.0225, 0.05));
    }

    /** Adds a tapering sleeve over two bones, with bellows where it bends. */
    private void limb(Part upper, Part lower, double first, double second, double top, double bottom) {
        double bellows = 0.06;
        record Stretch(Finish finish, double from, double to, int bands, double rib) {}
        for (Stretch stretch : List.of(
                new Stretch(SUIT, first + second, first + bellows, 4, 0),
                new Stretch(RUBBER, first + bellows, first - bellows, 16, 0.002),
                new Stretch(SUIT, first - bellows, 0, 4, 0))) {
            Shape sleeve = Loft.over(Shapes.list(stretch.bands + 1, ring -> {
                double t = (double) ring / stretch.bands;
                double down = stretch.from + (stretch.to - stretch.from) * t;
                double swell = stretch.rib > 0
                        ? stretch.rib * (StrictMath.cos(QUARTER * ring) - 1)
                        : 0.004 * StrictMath.sin(Math.PI * t);
                return Shapes.circle(20, top + (bottom - top) * down / (first + second) + swell, -down);
            }));
            Shape bound = sleeve.bound(
                    p -> new Binding(index(upper), index(lower), ramp(first - 0.09, first + 0.09, -p.y())));
            body.add(stretch.finish, bound.transformed(upper.worldMatrix()));
        }
    }

    private static Shape band(double radius, double bottom, double top) {
        return lathe(
                24,
                radius - 0.025,
                bottom,
                radius - 0.004,
                bottom,
                radius,
                bottom + 0.007,
                radius,
                top - 0.007,
                radius - 0.004,
                top,
                radius - 0.025,
                top);
    }

    private void rigid(Part joint, Finish finish, Shape... shapes) {
        var binding = new Binding(index(joint), 0, 0);
        for (Shape shape : shapes) {
            body.add(finish, shape.bound(p -> binding).transformed(joint.worldMatrix()));
        }
    }

    private int index(Part joint) {
        return skeleton.joints.indexOf(joint);
    }
}
