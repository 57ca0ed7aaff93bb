package dev.vitrine.studio.examples.gpucull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** The scene: meshes, and where each object is at any time. Immutable. */
public final class Landscape {
    /** What fits in 128 MiB, the largest storage buffer that every device binds. */
    public static final int MOST_OBJECTS = 4_000_000;

    public static final int SKY = 0xffa9cdee;
    public static final int GROUND = 0xff5d6b45;

    /** Vertical, in degrees. */
    public static final double FIELD_OF_VIEW = 60;

    /** The radius about the origin in which nothing stands, so that the camera does not start inside a tree. */
    private static final double CLEARING = 16;

    private final Plan plan;
    private final List<Thing> things;
    private final List<Solid> meshes = new ArrayList<>();

    /** The sides of the two squares in metres, 0 for none; and factors for distances, counts and triangles. */
    public record Plan(double staticSide, double dynamicSide, double reach, double density, double fineness) {
        public static final Plan DEFAULT = new Plan(2000, 1000, 1, 1, 1);

        long count(Species species) {
            double side = (species.moves() ? dynamicSide : staticSide) / 1000;
            return Math.round(species.perSquareKilometre() * side * side * density);
        }

        public long objects() {
            return Arrays.stream(Species.values()).mapToLong(this::count).sum();
        }
    }

    /** An object, which goes round a level circle about x, y, z at {@code turn} radians a second, facing its way. */
    public record Thing(Species species, float x, float y, float z, float scale, float start, float orbit, float turn) {
        /** Returns its rotation about Y. */
        public double heading(double seconds) {
            return start + turn * seconds;
        }

        public Vector3d position(double seconds, Vector3d dest) {
            double heading = heading(seconds);
            return dest.set(x - orbit * Math.cos(heading), y, z + orbit * Math.sin(heading));
        }
    }

    Landscape(Plan plan, List<Thing> things) {
        this.plan = plan;
        this.things = List.copyOf(things);
        for (Species species : Species.values()) {
            for (int level = 0; level < Species.LEVELS; level++) {
                meshes.add(species.mesh(level, plan.fineness, 0));
            }
        }
    }

    /** Scatters the objects, or refuses more than {@link #MOST_OBJECTS}. */
    public static Landscape generate(Plan plan, Random random) {
        if (plan.objects() > MOST_OBJECTS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The scene is too big: it has %,d objects, and a device's buffer is only sure to hold %,d."
                            + " Lower the area or the density.",
                    plan.objects(),
                    MOST_OBJECTS));
        }
        List<Thing> things = new ArrayList<>();
        for (Species species : Species.values()) {
            for (long i = plan.count(species); i > 0; i--) {
                things.add(
                        species.moves()
                                ? moving(species, plan.dynamicSide, random)
                                : standing(species, plan.staticSide, random));
            }
        }
        return new Landscape(plan, things);
    }

    private static Thing standing(Species species, double side, Random random) {
        float x;
        float z;
        do {
            x = spread(side, random);
            z = spread(side, random);
        } while (Math.hypot(x, z) < Math.min(CLEARING, side / 4));
        return new Thing(species, x, 0, z, random.nextFloat(0.75f, 1.25f), angle(random), 0, 0);
    }

    private static Thing moving(Species species, double side, Random random) {
        boolean car = species == Species.CAR;
        boolean fast = species == Species.AEROPLANE;
        float orbit = (float) side * random.nextFloat(0.03f, 0.1f) * (fast ? 2 : 1);
        float height = car ? 0 : fast ? random.nextFloat(90, 180) : random.nextFloat(35, 80);
        float speed = (car ? 10 : fast ? 45 : 5) * random.nextFloat(0.7f, 1.3f);
        double room = side - 2 * orbit;
        return new Thing(
                species, spread(room, random), height, spread(room, random), 1, angle(random), orbit, speed / orbit);
    }

    private static float spread(double side, Random random) {
        return (float) ((random.nextDouble() - 0.5) * side);
    }

    private static float angle(Random random) {
        return random.nextFloat(2 * (float) Math.PI);
    }

    public List<Thing> things() {
        return things;
    }

    public Solid mesh(Species species, int level) {
        return meshes.get(species.index() * Species.LEVELS + level);
    }

    /** Makes a level's mesh with fewer triangles, which strays from it by about {@code tolerance} metres. */
    Solid simplified(Species species, int level, double tolerance) {
        return species.mesh(level, plan.fineness, tolerance);
    }

    /** Returns how far from the camera an object's origin may be for a level. Beyond the last, it is not drawn. */
    public double distance(Species species, int level) {
        return species.distance(level) * plan.reach;
    }

    /** Returns the side of the square of ground. */
    public double side() {
        return Math.max(100, Math.max(plan.staticSide, plan.dynamicSide));
    }

    /** Returns the radius of a sphere about an object's origin that holds every level, at a scale of 1. */
    public double radius(Species species) {
        return IntStream.range(0, Species.LEVELS)
                .mapToDouble(level -> mesh(species, level).radius())
                .max()
                .orElseThrow();
    }
}
