package dev.vitrine.studio.examples.gpucull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.joml.Matrix4f;

/** A kind of object, with three levels of detail. It stands on its origin and faces +Z; lengths are metres. */
public enum Species {
    CONIFER(10_000, List.of(100, 500, 1200), List.of(0x2f9a48, 0xb5b93a, 0xc9622f)),
    BROADLEAF(1000, List.of(120, 600, 1400), List.of(0x8fd14a, 0xf0a030, 0xb8364e)),
    HOUSE(100, List.of(120, 600, 1400), List.of(0xf2e3c4, 0xd9a0c8, 0x9a7be0)),
    CAR(100, List.of(60, 250, 700), List.of(0xe83030, 0x3070f0, 0x30d0d0)),
    AEROPLANE(100, List.of(150, 500, 1400), List.of(0xf8f8f8, 0xffe040, 0x50586a)),
    BLIMP(100, List.of(200, 600, 1400), List.of(0xf070b0, 0x8060d8, 0x3a8fb0));

    public static final int LEVELS = 3;

    private final int perSquareKilometre;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Integer> distances;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Integer> colors;

    Species(int perSquareKilometre, List<Integer> distances, List<Integer> colors) {
        this.perSquareKilometre = perSquareKilometre;
        this.distances = distances;
        this.colors = colors;
    }

    int perSquareKilometre() {
        return perSquareKilometre;
    }

    /** Returns its place in the tables. */
    @SuppressWarnings("EnumOrdinal") // The tables are made from values(), and never stored.
    int index() {
        return ordinal();
    }

    public boolean moves() {
        return compareTo(CAR) >= 0;
    }

    int distance(int level) {
        return distances.get(level);
    }

    /** Returns a level's colour, in sRGB. */
    public int argb(int level) {
        return 0xff000000 | colors.get(level);
    }

    /** Makes a level's mesh. {@code fineness} multiplies the triangles of its round parts; {@code tolerance} simplifies it. */
    Solid mesh(int level, double fineness, double tolerance) {
        var solid = new Solid(tolerance);
        IntUnaryOperator round = segments -> (int) Math.max(3, Math.round(segments * fineness));
        return switch (this) {
            case CONIFER -> conifer(solid, round.applyAsInt(pick(level, 27, 22, 5)), pick(level, 9, 4, 3));
            case BROADLEAF -> broadleaf(solid, level, round.applyAsInt(pick(level, 15, 10, 5)));
            case HOUSE -> house(solid, level, round.applyAsInt(pick(level, 16, 6, 3)));
            case CAR -> car(solid, level, round.applyAsInt(pick(level, 16, 6, 3)));
            case AEROPLANE -> aeroplane(solid, round.applyAsInt(pick(level, 16, 8, 4)), pick(level, 8, 4, 2));
            case BLIMP -> blimp(solid, level, round.applyAsInt(pick(level, 24, 12, 6)), pick(level, 16, 9, 5));
        };
    }

    private static int pick(int level, int... values) {
        return values[level];
    }

    private static Matrix4f at(double x, double y, double z, double halfX, double halfY, double halfZ) {
        return new Matrix4f().translation((float) x, (float) y, (float) z).scale((float) halfX, (float) halfY, (float)
                halfZ);
    }

    private static Solid conifer(Solid solid, int segments, int tiers) {
        Solid tree = solid.lathe(new Matrix4f(), segments, 0.24, 0, 0.16, 2.6);
        double step = 8.4 / (tiers + 1);
        for (int tier = 0; tier < tiers; tier++) {
            double bottom = 1.6 + tier * step;
            double radius = 2.3 * (1 - (double) tier / (tiers + 0.6));
            double[] profile = {0, bottom + 0.1, radius, bottom, 0, bottom + 2 * step};
            // From afar the underside is seen edge on.
            tree.lathe(new Matrix4f(), segments, Arrays.copyOfRange(profile, solid.tolerance() > 0.15 ? 2 : 0, 6));
        }
        return tree;
    }

    private static Solid broadleaf(Solid solid, int level, int segments) {
        if (level == 2) {
            return solid.lathe(new Matrix4f(), segments, 0.4, 0, 0, 7).ball(at(0, 6, 0, 3.5, 3, 3.5), segments, 6);
        }
        Solid tree = solid.lathe(new Matrix4f(), segments, 0.4, 0, 0.25, 5);
        int crowns = 4 - level;
        for (int i = 0; i < crowns; i++) {
            double angle = 2 * Math.PI * i / (crowns - 1);
            double out = i == 0 ? 0 : 1.5;
            Matrix4f place = at(out * Math.cos(angle), 6.8 - out, out * Math.sin(angle), 2.3, 2.2, 2.3);
            tree.ball(place, segments, 9 - 2 * level);
        }
        return tree;
    }

    private static Solid house(Solid solid, int level, int segments) {
        Solid house = solid.box(at(0, 1.8, 0, 5, 1.8, 3.5), 1).box(at(0, 5, 0, 5.4, 1.4, 4), 0.02f);
        if (level < 2) {
            house.lathe(at(2.5, 5, 1, 0.4, 2, 0.4), segments, 1, 0, 1, 1, 0, 1);
        }
        for (int window = -1; level == 0 && window <= 1; window++) {
            house.box(at(3 * window, window == 0 ? 1.1 : 2, 0, 0.6, window == 0 ? 1.1 : 0.6, 3.75), 0.95f);
        }
        return house;
    }

    private static Solid car(Solid solid, int level, int segments) {
        Solid car = solid.box(at(0, 0.6, 0, 0.85, 0.3, 2.1), 0.96f).box(at(0, 1.15, -0.25, 0.78, 0.26, 1.3), 0.6f);
        for (int wheel = 0; level < 2 && wheel < 4; wheel++) {
            Matrix4f place = at(wheel % 2 == 0 ? 0.8 : -0.8, 0.34, wheel < 2 ? 1.3 : -1.3, 0.12, 0.34, 0.34);
            car.lathe(place.rotateZ((float) Math.PI / 2), segments, 0, -1, 1, -1, 1, 1, 0, 1);
        }
        return car;
    }

    private static Solid aeroplane(Solid solid, int segments, int bands) {
        return solid.ball(at(0, 0, 0, 0.8, 0.8, 5).rotateX((float) Math.PI / 2), segments, bands + 1)
                .ball(at(0, 0, 0.8, 6, 0.15, 1), segments, bands)
                .ball(at(0, 0.2, -4.2, 2, 0.1, 0.55), segments, bands)
                .box(at(0, 1, -4.2, 0.06, 0.8, 0.6), 0.5f);
    }

    private static Solid blimp(Solid solid, int level, int segments, int bands) {
        Solid blimp = solid.ball(at(0, 0, 0, 3, 3, 10).rotateX((float) Math.PI / 2), segments, bands);
        if (level < 2) {
            blimp.box(at(0, -3.3, 1, 0.7, 0.6, 1.6), 1.3f)
                    .box(at(0, 0, -8, 0.1, 3.2, 1.2), 1)
                    .box(at(0, 0, -8, 3.2, 0.1, 1.2), 1);
        }
        return blimp;
    }
}
