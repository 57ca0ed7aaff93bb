package dev.vitrine.render.internal.mirror;

/** A way through the cells of a grid on which near places are near cells. */
public final class MortonCurve {
    private MortonCurve() {}

    /** Returns a cell's place on the curve. Each coordinate has 16 bits at most. */
    public static long place(int x, int y, int z) {
        return spread(x) | spread(y) << 1 | spread(z) << 2;
    }

    /** Puts two zero bits between the bits of a coordinate. */
    private static long spread(long coordinate) {
        long bits = (coordinate | coordinate << 16) & 0x0000ff0000ffL;
        bits = (bits | bits << 8) & 0x00f00f00f00fL;
        bits = (bits | bits << 4) & 0x0c30c30c30c3L;
        return (bits | bits << 2) & 0x249249249249L;
    }
}
