package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Noise.cell;
import static dev.vitrine.studio.samples.Noise.clouds;
import static dev.vitrine.studio.samples.Pattern.mix;
import static dev.vitrine.studio.samples.Shapes.ramp;

import dev.vitrine.studio.samples.Pattern.Texel;

/** The samples' textures. */
final class Patterns {
    static final Pattern ASHLAR = new Pattern("ashlar", 512, true, Patterns::ashlar);
    static final Pattern PAVING = new Pattern("paving", 512, true, Patterns::paving);
    static final Pattern LIMESTONE = new Pattern("limestone", 256, true, Patterns::limestone);
    static final Pattern ROOF = new Pattern("roof tiles", 256, true, Patterns::roof);
    static final Pattern LEAVES = new Pattern("leaves", 128, true, Patterns::leaves);
    static final Pattern EARTH = new Pattern("earth", 256, false, Patterns::earth);

    private Patterns() {}

    /** A planet's belts of cloud. */
    static Pattern belts(String name, int dark, int light) {
        return new Pattern(name, 128, false, (u, v) -> {
            double belt = clouds(0, v + 0.06 * clouds(u, v, 6, 6, 1), 1, 11, 2);
            return new Texel(mix(dark, light, ramp(0.3, 0.62, belt)), 0);
        });
    }

    /** Cloth with a golden border and lozenges. */
    static Pattern banner(String name, int color) {
        return new Pattern(name, 256, false, (u, v) -> {
            double x = Math.abs(u - 0.5);
            double lozenge = x + fromWhole(3 * v + 0.5) * 0.7;
            double thread = Math.min(Math.abs(x - 0.42), Math.min(Math.abs(lozenge - 0.28), lozenge - 0.08));
            int cloth = mix(color, 0, 0.3 * clouds(u, v, 32, 32, 3));
            return new Texel(mix(0xe0b252, cloth, ramp(0.016, 0.026, thread)), 0);
        });
    }

    private static double fromWhole(double value) {
        return Math.abs(value - Math.rint(value));
    }

    private static Texel ashlar(double u, double v) {
        int course = (int) (v * 8);
        double along = u * 4 + course % 2 * 0.5;
        double grain = clouds(u, v, 24, 24, 4);
        double edge = Math.min(fromWhole(along) / 4, fromWhole(v * 8) / 8) + 0.005 * (grain - 0.5);
        int stone =
                mix(0xb8956a, 0xdcc39a, 0.6 * cell((int) along % 4, course, 5) + 1.2 * clouds(u, v, 6, 10, 6) - 0.4);
        int color = mix(0x85735c, mix(stone, 0x8a6f4e, grain - 0.4), ramp(0.001, 0.004, edge));
        return new Texel(color, 0.004 * ramp(0, 0.008, edge) + 0.006 * grain);
    }

    /** Octagons of two marbles, with a small dark square where four meet. */
    private static Texel paving(double u, double v) {
        double x = fromWhole(u * 4);
        double y = fromWhole(v * 4);
        int column = (int) (u * 4);
        int row = (int) (v * 4);
        double inset = (x + y - 0.2) * 0.7;
        double edge = inset < 0 ? -inset : Math.min(inset, Math.min(x, y));
        double cloud = clouds(u + cell(column, row, 7), v + cell(column, row, 8), 8, 5, 9);
        int marble = (column + row) % 2 == 0 ? mix(0xbdb29e, 0xe6dfcf, cloud) : mix(0x8c5440, 0xbf8a6c, cloud);
        int veined = mix(marble, 0x6f6254, 0.25 * ramp(0.025, 0, Math.abs(cloud - 0.5)));
        int color = mix(0x5c5348, inset < 0 ? 0x2f3d3c : veined, ramp(0.004, 0.014, edge));
        return new Texel(color, 0.002 * ramp(0, 0.025, edge) + 0.001 * cloud);
    }

    private static Texel limestone(double u, double v) {
        double grain = clouds(u, v, 16, 16, 10);
        return new Texel(mix(0xbfb49c, 0xf0e8d6, 0.6 * clouds(u, v, 3, 5, 11) + 0.5 * grain), 0.004 * grain);
    }

    private static Texel roof(double u, double v) {
        double barrel = StrictMath.sin(Math.PI * (u * 8 % 1));
        double down = v * 5 % 1;
        int clay = mix(0x96452a, 0xcb7a4a, 0.6 * cell((int) (u * 8), (int) (v * 5), 12) + 0.4 * clouds(u, v, 8, 8, 13));
        int color = mix(0x45231a, clay, ramp(-0.1, 0.6, barrel) * ramp(-0.08, 0.14, down));
        return new Texel(color, 0.03 * barrel + 0.01 * down);
    }

    private static Texel leaves(double u, double v) {
        double leaf = ramp(0.3, 0.7, clouds(u, v, 14, 14, 14));
        return new Texel(mix(0x1c3a17, 0x5c8a35, leaf), 0.03 * leaf);
    }

    private static Texel earth(double u, double v) {
        double land = clouds(u, v, 6, 4, 15);
        int sea = mix(0x123f8f, 0x2a83c4, ramp(0.35, 0.54, land));
        int ground = mix(sea, mix(0x3f8a3c, 0xc9b070, ramp(0.55, 0.72, land)), ramp(0.53, 0.54, land));
        return new Texel(mix(ground, 0xf4f6f8, ramp(0.44, 0.46, Math.abs(v - 0.5) + 0.1 * land)), 0);
    }
}
