package dev.vitrine.studio.samples;

/** Repeatable value noise from 0 to 1 that tiles the unit square. */
final class Noise {
    private Noise() {}

    static double cell(int x, int y, int seed) {
        long bits = (x * 73_856_093L + y * 19_349_663L + seed * 83_492_791L + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 31)) * 0xd6e8feb86659fd93L;
        return ((bits ^ (bits >>> 29)) >>> 11) / (double) (1L << 53);
    }

    /** Five octaves, the coarsest with the given number of cells across and down. */
    static double clouds(double u, double v, int across, int down, int seed) {
        double sum = 0;
        double total = 0;
        double weight = 1;
        for (int octave = 0; octave < 5; octave++) {
            sum += weight * smooth(u, v, across << octave, down << octave, seed * 8 + octave);
            total += weight;
            weight *= 0.55;
        }
        return sum / total;
    }

    private static double smooth(double u, double v, int across, int down, int seed) {
        int x = (int) Math.floor(u * across);
        int y = (int) Math.floor(v * down);
        double right = Shapes.ramp(x, x + 1, u * across);
        double below = Shapes.ramp(y, y + 1, v * down);
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double weight = (corner % 2 == 0 ? 1 - right : right) * (corner < 2 ? 1 - below : below);
            sum += weight * cell(Math.floorMod(x + corner % 2, across), Math.floorMod(y + corner / 2, down), seed);
        }
        return sum;
    }
}
