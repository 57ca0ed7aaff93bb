package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Masonry.TRIM;
import static dev.vitrine.studio.samples.Shapes.QUARTER;
import static dev.vitrine.studio.samples.Shapes.box;
import static dev.vitrine.studio.samples.Shapes.lathe;
import static dev.vitrine.studio.samples.Shapes.list;
import static dev.vitrine.studio.samples.Shapes.rod;
import static dev.vitrine.studio.samples.Shapes.sphere;

import org.joml.Vector3d;

/** What stands and hangs in the atrium. What hangs on a wall faces +Z. */
final class Furnishings {
    /** How far a lantern's flame is from its wall. */
    static final double REACH = 1;

    private static final Finish IRON = Finish.metal("iron", 0x55524e, 0.55);
    private static final Finish BRONZE = Finish.metal("bronze", 0xd9a55c, 0.35);

    private Furnishings() {}

    /** A lantern on a bracket, with its flame at the origin. */
    static Body lantern() {
        Shape stay = Shapes.wire(
                0.014,
                list(
                        7,
                        i -> new Vector3d(
                                REACH - 0.7 + 0.7 * StrictMath.cos(QUARTER * i / 6),
                                0.1 + 0.5 * StrictMath.sin(QUARTER * i / 6),
                                0)));
        Shape bar = box(0.02, 0.02, -0.19, 0.19).aboutZ(-0.14).at(0.135, 0, 0);
        return new Body("lantern")
                .add(
                        Finish.paint("lantern glass", 0xffe2b0, 0.4).glowing(0xffd494),
                        lathe(6, 0.105, -0.18, 0.155, 0.18))
                .add(IRON, bar.around(6), rod(6, 0.012, 0.3, 0.6), stay.aboutY(QUARTER))
                .add(
                        IRON,
                        lathe(6, 0, 0.18, 0.2, 0.18, 0.06, 0.3, 0, 0.36),
                        lathe(6, 0, -0.29, 0.04, -0.22, 0.13, -0.18, 0, -0.18))
                .add(IRON, box(0.035, REACH + 0.1, 0.6, 0.635).at(0, 0, 0.05 - REACH / 2))
                .add(IRON, box(0.1, 0.04, 0, 0.72).at(0, 0, -REACH));
    }

    /** A cloth that hangs from a pole at the origin. */
    static Body banner(String name, int color) {
        int across = 12;
        int down = 6;
        // Each ring goes along the front and returns along the back.
        Shape cloth = Loft.over(list(
                down + 1,
                ring -> list(2 * across + 2, i -> {
                    double x = (double) (i <= across ? i : 2 * across + 1 - i) / across - 0.5;
                    double drop = 1 - (double) ring / down;
                    double fold = 0.045 * drop * StrictMath.sin(14 * x + drop);
                    return new Vector3d(x, -drop * (2.1 - 0.5 * Math.abs(x)), fold + (i <= across ? 0.004 : -0.004));
                })));
        Shape pole = rod(10, 0.022, -0.6, 0.6)
                .aboutZ(QUARTER)
                .plus(sphere(10, 0.045).at(0.6, 0, 0).around(2));
        return new Body(name)
                .add(
                        Finish.textured(Patterns.banner(name, color), 0.9),
                        cloth.with(v ->
                                v.mapped(v.position().x() + 0.5, -v.position().y() / 2.1)))
                .add(BRONZE, pole);
    }

    static Body fountain() {
        Shape basin =
                lathe(40, 1.75, 0, 1.75, 0.12, 1.58, 0.12, 1.58, 0.42, 1.68, 0.47, 1.68, 0.56, 1.38, 0.56, 1.38, 0.3);
        Shape stem = lathe(
                24, 0.42, 0.3, 0.42, 0.55, 0.22, 0.66, 0.15, 0.9, 0.24, 1.1, 0.18, 1.22, 0.55, 1.32, 0.8, 1.52, 0.8,
                1.58, 0.72, 1.58, 0.66, 1.48);
        Shape hoop = Shapes.torus(32, 0.36, 0.018).aboutX(QUARTER);
        return new Body("fountain")
                .add(TRIM, basin.tiled(7, 1), stem.tiled(2, 1.5))
                .add(
                        Finish.paint("water", 0x2a6f78, 0.12),
                        lathe(40, 1.39, 0.44, 0, 0.44),
                        lathe(24, 0.72, 1.53, 0, 1.53))
                .add(
                        BRONZE,
                        lathe(16, 0.16, 1.5, 0.06, 1.65, 0.03, 1.92),
                        hoop.around(3).at(0, 2.26, 0))
                .add(BRONZE, sphere(20, 0.15).at(0, 2.26, 0), rod(10, 0.012, 1.9, 2.75));
    }

    /** A clipped tree in a pot. */
    static Body tree() {
        Shape pot = lathe(20, 0.24, 0, 0.36, 0.3, 0.39, 0.55, 0.44, 0.56, 0.44, 0.64, 0.36, 0.64, 0.36, 0.56);
        return new Body("tree")
                .add(Finish.paint("terracotta", 0xb0603c, 0.8), pot)
                .add(Finish.paint("bark", 0x4a3826, 0.95), lathe(20, 0.37, 0.57, 0.05, 0.6, 0.035, 1.3))
                .add(
                        Finish.textured(Patterns.LEAVES, 0.8),
                        sphere(20, 0.55).tiled(4, 2).at(0, 1.7, 0));
    }
}
