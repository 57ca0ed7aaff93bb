package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Shapes.QUARTER;
import static dev.vitrine.studio.samples.Shapes.TURN;
import static dev.vitrine.studio.samples.Shapes.box;
import static dev.vitrine.studio.samples.Shapes.lathe;
import static dev.vitrine.studio.samples.Shapes.polar;
import static dev.vitrine.studio.samples.Shapes.rod;
import static dev.vitrine.studio.samples.Shapes.sphere;
import static dev.vitrine.studio.samples.Shapes.torus;
import static dev.vitrine.studio.samples.Shapes.washer;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * An orrery whose gears really mesh. A planetary stage in the base turns five shafts, and each shaft drives one
 * planet's tube through a pair of wheels.
 */
final class Orrery {
    private static final Finish BRASS = Finish.metal("brass", 0xf0c870, 0.32);
    private static final Finish COPPER = Finish.metal("copper", 0xeb9f78, 0.36);
    private static final Finish STEEL = Finish.metal("steel", 0xc8ced6, 0.3);
    private static final Finish ENAMEL = Finish.paint("blue enamel", 0x173f73, 0.3);
    private static final Finish IVORY = Finish.paint("ivory paint", 0xf0e8d4, 0.45);
    private static final Finish SUN = Finish.paint("amber enamel", 0xffa51f, 0.3);

    /** The teeth of any two wheels that mesh between the centre and a shaft. */
    private static final int PAIR = 84;

    private static final int PINION = 28;
    private static final int SHAFT_TURNS = 6;
    private static final double DECK = 0.07;
    private static final double BRIDGE = 0.215;
    private static final double ECLIPTIC = 0.385;

    /** A planet, the teeth of the wheel on its tube, and its angle at rest. */
    private record Planet(String name, Finish finish, double radius, double orbit, int teeth, double angle) {}

    private static final List<Planet> PLANETS = List.of(
            new Planet(
                    "Venus", Finish.textured(Patterns.belts("venus", 0xd9b98a, 0xf5e9cf), 0.4), 0.016, 0.085, 28, 5.3),
            new Planet("Earth", Finish.textured(Patterns.EARTH, 0.35), 0.024, 0.145, 42, 3.9),
            new Planet(
                    "Mars", Finish.textured(Patterns.belts("mars", 0x9c3418, 0xd2622f), 0.45), 0.017, 0.205, 56, 1.5),
            new Planet(
                    "Jupiter",
                    Finish.textured(Patterns.belts("jupiter", 0xa85f35, 0xf0dfc0), 0.4),
                    0.038,
                    0.265,
                    63,
                    2.85),
            new Planet(
                    "Saturn",
                    Finish.textured(Patterns.belts("saturn", 0xc29d5c, 0xf0dca8), 0.4),
                    0.03,
                    0.365,
                    72,
                    0.1));

    private final Part root = new Part("orrery");
    private final List<Clip.Turn> turns = new ArrayList<>();

    private Orrery() {}

    static Sample sample() {
        var orrery = new Orrery();
        orrery.assemble();
        return new Sample(
                "sample", List.of(orrery.root), List.of(), List.of(new Clip("orbit", 60, 96, orrery.turns, List.of())));
    }

    private void assemble() {
        root.child(base());
        root.child(sun());
        int driver = PAIR - PINION;
        int annulus = PAIR + PINION;
        double level = DECK + 0.008;
        Body wheel = new Body("driving wheel").add(BRASS, Gears.wheel(driver, 0.026));
        spin(root.child(wheel).at(0, level, 0), 0, (double) SHAFT_TURNS * PINION / driver);
        Body ring = new Body("ring gear").add(BRASS, Gears.annulus(annulus, 0.243));
        ring.add(
                STEEL,
                rod(10, 0.003, 0, Gears.THICKNESS + 0.002).at(0.236, 0, 0).around(12));
        spin(root.child(ring).at(0, level, 0), 0, (double) -SHAFT_TURNS * PINION / annulus);

        Body shaft = new Body("shaft").add(STEEL, Gears.wheel(PINION, 0.012), rod(12, 0.004, -0.008, BRIDGE - level));
        Body bridge = new Body("bridge").add(ENAMEL, washer(32, 0.01, 0.034, BRIDGE - 0.001, BRIDGE + 0.008));
        for (int i = 0; i < PLANETS.size(); i++) {
            // A pinion meshes with both the driver and the ring only at whole multiples of this angle.
            double direction = Math.round(2.0 * PAIR * (i + 2.6) / PLANETS.size()) * TURN / (2 * PAIR);
            double angle = Gears.meshing(PINION, driver, 0, direction);
            Part turning = root.child(shaft).at(polar(Gears.radius(PAIR), direction, level));
            spin(turning, angle, -SHAFT_TURNS);
            Planet planet = PLANETS.get(i);
            double height = level + 0.026 + 0.021 * i;
            int teeth = PAIR - planet.teeth;
            turning.child(new Body(planet.name + " driver").add(i % 2 == 0 ? COPPER : BRASS, Gears.wheel(teeth, 0.011)))
                    .at(0, height - level, 0)
                    .turned(Gears.meshing(teeth, planet.teeth, planet.angle, direction) - angle);
            carry(planet, i, height);
            support(bridge, direction);
        }
        root.child(bridge);
    }

    private void spin(Part part, double start, double turnCount) {
        part.turned(start);
        turns.add(new Clip.Turn(part, phase -> new Quaterniond().rotationY(start + TURN * turnCount * phase)));
    }

    private static Body base() {
        Body base = new Body("base");
        base.add(
                ENAMEL,
                lathe(
                        72, 0, 0.022, 0.3, 0.022, 0.3, 0.034, 0.294, 0.038, 0.291, 0.046, 0.291, 0.064, 0.291, DECK, 0,
                        DECK));
        base.add(BRASS, washer(72, 0.29, 0.306, 0.018, 0.03), washer(72, 0.285, 0.297, DECK - 0.006, DECK + 0.004));
        Shape foot = lathe(20, 0, 0, 0.017, 0, 0.024, 0.004, 0.026, 0.009, 0.023, 0.015, 0.015, 0.018, 0.015, 0.022);
        base.add(BRASS, foot.at(0.26, 0, 0).around(6));
        base.add(IVORY, washer(72, 0.25, 0.286, DECK, DECK + 0.002));
        base.add(
                ENAMEL,
                box(0.009, 0.0014, DECK, DECK + 0.0026)
                        .at(0.277, 0, 0)
                        .aboutY(TURN / 120)
                        .around(60));
        Shape lozenge = Shapes.prism(DECK, DECK + 0.003, 0.281, 0, 0.268, -0.0045, 0.254, 0, 0.268, 0.0045);
        return base.add(ENAMEL, lozenge.around(12));
    }

    private static Body sun() {
        double y = ECLIPTIC - 0.066;
        return new Body("Sun")
                .add(SUN, sphere(48, 0.052).at(0, ECLIPTIC, 0))
                .add(STEEL, rod(12, 0.004, DECK, y))
                .add(
                        BRASS,
                        lathe(
                                24, 0, y - 0.008, 0.008, y - 0.008, 0.005, y, 0.007, y + 0.008, 0.02, y + 0.016, 0,
                                y + 0.02));
    }

    /** Adds an arm of the bridge, which holds the top of a shaft. */
    private static void support(Body bridge, double direction) {
        double x = Gears.radius(PAIR);
        double top = BRIDGE + 0.007;
        bridge.add(
                ENAMEL,
                Shapes.prism(BRIDGE, top, x, 0.004, x, -0.004, 0.025, -0.01, 0.025, 0.01)
                        .aboutY(direction));
        Shape cap = washer(20, 0.002, 0.012, BRIDGE - 0.002, top + 0.002)
                .plus(sphere(12, 0.006).at(0, top + 0.003, 0));
        bridge.add(BRASS, cap.at(x, 0, 0).aboutY(direction));
    }

    /** Adds a planet with its wheel, tube and arm. The further out it is, the wider and shorter its tube. */
    private void carry(Planet planet, int index, double height) {
        double tube = 0.006 + 0.002 * index;
        double arm = 0.3 - 0.016 * index - height;
        double centre = ECLIPTIC - height;
        double bend = 0.03;
        var path = new ArrayList<>(List.of(new Vector3d(0, arm, 0)));
        for (int step = 0; step <= 8; step++) {
            double angle = QUARTER * step / 8;
            path.add(new Vector3d(
                    planet.orbit - bend + bend * StrictMath.sin(angle), arm + bend - bend * StrictMath.cos(angle), 0));
        }
        path.add(new Vector3d(planet.orbit, centre, 0));
        double seat = centre - planet.radius;
        Body carrier = new Body(planet.name + " carrier")
                .add(index % 2 == 0 ? BRASS : STEEL, Gears.wheel(planet.teeth, tube + 0.008))
                .add(STEEL, rod(20, tube, 0, arm))
                .add(BRASS, washer(24, 0.004, tube + 0.006, arm - 0.006, arm + 0.006), Shapes.wire(0.0032, path))
                .add(
                        BRASS,
                        lathe(16, 0.003, seat - 0.012, 0.004, seat - 0.005, 0.009, seat + 0.002, 0, seat + 0.004)
                                .at(planet.orbit, 0, 0));
        Part carried = root.child(carrier).at(0, height, 0);
        spin(carried, planet.angle, (double) SHAFT_TURNS * (PAIR - planet.teeth) / planet.teeth);
        spin(carried.child(globe(planet)).at(planet.orbit, centre, 0), 0, 8);
    }

    private static Body globe(Planet planet) {
        Body globe = new Body(planet.name).add(planet.finish, sphere(32, planet.radius));
        if (planet.name.equals("Saturn")) {
            globe.add(BRASS, washer(48, 0.038, 0.049, -0.001, 0.001).aboutX(0.4));
            globe.add(IVORY, washer(48, 0.051, 0.058, -0.001, 0.001).aboutX(0.4));
        } else if (planet.name.equals("Earth")) {
            globe.add(BRASS, torus(32, 0.035, 0.001).aboutX(0.3));
            globe.add(IVORY, sphere(16, 0.006).at(0.035, 0, 0));
        }
        return globe;
    }
}
