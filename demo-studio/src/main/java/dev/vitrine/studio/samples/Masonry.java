package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Shapes.QUARTER;
import static dev.vitrine.studio.samples.Shapes.TURN;
import static dev.vitrine.studio.samples.Shapes.box;
import static dev.vitrine.studio.samples.Shapes.lathe;
import static dev.vitrine.studio.samples.Shapes.list;
import static dev.vitrine.studio.samples.Shapes.polar;

import java.util.List;
import org.joml.Vector3d;

/** The atrium's stonework. Walls run along X and are centred on the origin. */
final class Masonry {
    static final Finish WALL = Finish.textured(Patterns.ASHLAR, 0.85);
    static final Finish TRIM = Finish.textured(Patterns.LIMESTONE, 0.6);

    private Masonry() {}

    /** Maps the wall's texture so that its courses run on from bay to bay. */
    static Shape coursed(Shape shape) {
        return shape.projected(3);
    }

    static Shape dressed(Shape shape) {
        return shape.projected(1.5);
    }

    /** A fluted column with its base and capital. */
    static Body column(String name, double radius, double height) {
        double r = radius;
        double neck = height - 0.42;
        int points = 48;
        Shape shaft = Loft.over(list(
                3,
                ring -> list(points, i -> {
                    double swell = r * (1 - 0.04 * ring * ring);
                    return polar(i % 3 == 0 ? swell : 0.93 * swell, TURN * i / points, 0.34 + (neck - 0.34) * ring / 2);
                })));
        Shape base =
                lathe(16, 1.3 * r, 0.16, 1.42 * r, 0.21, 1.3 * r, 0.26, 1.15 * r, 0.28, 1.18 * r, 0.34, 0.8 * r, 0.36);
        Shape capital = lathe(
                16,
                0.7 * r,
                neck - 0.01,
                r,
                neck + 0.02,
                0.88 * r,
                neck + 0.07,
                0.98 * r,
                neck + 0.17,
                1.4 * r,
                neck + 0.28);
        return new Body(name)
                .add(TRIM, shaft.tiled(1, 2), base.tiled(1, 0.25), capital.tiled(1, 0.25))
                .add(TRIM, dressed(box(3 * r, 3 * r, 0, 0.16)), dressed(box(3 * r, 3 * r, height - 0.14, height)));
    }

    /** Adds the wall from a round arch's springing up to {@code top}, with the arch's ring of stones. */
    static Body arch(Body body, double width, double thickness, double radius, double spring, double top, int stones) {
        double z = thickness / 2;
        // The wall's own edge lies inside the ring of stones.
        double hole = radius + 0.06;
        Shape spandrels = Loft.over(list(stones + 1, i -> {
            double x = -hole * StrictMath.cos(Math.PI * i / stones);
            double y = spring + hole * StrictMath.sin(Math.PI * i / stones);
            return List.of(
                    new Vector3d(x, y, z), new Vector3d(x, y, -z), new Vector3d(x, top, -z), new Vector3d(x, top, z));
        }));
        body.add(WALL, coursed(spandrels), coursed(piers(width, thickness, hole, spring, top)));
        for (int i = 0; i < stones; i++) {
            boolean key = 2 * i + 1 == stones;
            double outer = radius + (key ? 0.34 : 0.22);
            double from = (Math.PI * i + 0.04) / stones;
            double to = (Math.PI * (i + 1) - 0.04) / stones;
            Vector3d a = polar(radius, from, 0);
            Vector3d b = polar(outer, from, 0);
            Vector3d c = polar(outer, to, 0);
            Vector3d d = polar(radius, to, 0);
            double proud = z + (key ? 0.08 : 0.03);
            Shape stone = Shapes.prism(-proud, proud, a.x, a.z, b.x, b.z, c.x, c.z, d.x, d.z);
            body.add(TRIM, dressed(stone.aboutX(QUARTER).at(0, spring, 0)));
        }
        return body;
    }

    /** A bay of the outer wall with an arched opening, which is a door if its sill is at 0. */
    static Body opening(String name, double width, double thickness, double height, double radius, double sill) {
        double spring = height - 1.9;
        Body bay = arch(new Body(name), width, thickness, radius, spring, height, 7);
        bay.add(WALL, coursed(piers(width, thickness, radius, 0, spring)));
        if (sill > 0) {
            bay.add(WALL, coursed(box(2 * radius, thickness, 0, sill)));
            bay.add(TRIM, dressed(box(2 * radius + 0.3, thickness + 0.16, sill - 0.1, sill + 0.02)));
        }
        return bay;
    }

    static Body balustrade(double width) {
        Body rail = new Body("balustrade")
                .add(TRIM, dressed(box(width, 0.24, 0, 0.1)), dressed(box(width, 0.26, 0.86, 0.98)));
        Shape baluster = lathe(10, 0.07, 0.1, 0.045, 0.18, 0.09, 0.33, 0.04, 0.64, 0.07, 0.86)
                .tiled(1, 0.6);
        for (int i = -3; i <= 3; i++) {
            rail.add(TRIM, baluster.at(i * width / 8, 0, 0));
        }
        return rail;
    }

    private static Shape piers(double width, double thickness, double gap, double bottom, double top) {
        return box(width / 2 - gap, thickness, bottom, top)
                .at((width / 2 + gap) / 2, 0, 0)
                .around(2);
    }
}
