package dev.vitrine.asset.internal.text;

import java.math.BigInteger;
import java.util.stream.DoubleStream;

/** Rounds a decimal number to the nearest double, by the methods of Clinger and of Eisel and Lemire. */
final class Decimals {
    private static final double[] EXACT_POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final int MAX_POWER = 64;

    // Each power of ten, rounded down to 64 bits, times two to the power of its exponent.
    private static final long[] SIGNIFICANDS = new long[2 * MAX_POWER + 1];
    private static final int[] EXPONENTS = new int[2 * MAX_POWER + 1];

    static {
        int scale = 512;
        BigInteger one = BigInteger.ONE.shiftLeft(scale);
        for (int power = -MAX_POWER; power <= MAX_POWER; power++) {
            BigInteger factor = BigInteger.TEN.pow(Math.abs(power));
            BigInteger scaled = power < 0 ? one.divide(factor) : one.multiply(factor);
            int dropped = scaled.bitLength() - Long.SIZE;
            SIGNIFICANDS[power + MAX_POWER] = scaled.shiftRight(dropped).longValue();
            EXPONENTS[power + MAX_POWER] = dropped - scale;
        }
    }

    private Decimals() {}

    /** Returns the unsigned {@code digits} times ten to the {@code power}, or NaN in the rare case that takes more bits. */
    static double toDouble(long digits, int power) {
        if (digits == 0) {
            return 0;
        } else if (digits >>> 53 == 0 && Math.abs(power) < EXACT_POWERS.length) {
            return power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
        } else if (Math.abs(power) > MAX_POWER) {
            return Double.NaN;
        }
        int zeros = Long.numberOfLeadingZeros(digits);
        long left = digits << zeros;
        long right = SIGNIFICANDS[power + MAX_POWER];
        // Both have their top bit set, so the unsigned product is the signed one plus both.
        long product = Math.multiplyHigh(left, right) + left + right;
        int dropped = product < 0 ? 11 : 10;
        long half = 1L << (dropped - 1);
        long rest = product & (2 * half - 1);
        // The true product is less than 2 higher, which matters only next to a tie.
        if (rest == half || rest == half - 1) {
            return Double.NaN;
        }
        long rounded = (product >>> dropped) + (rest > half ? 1 : 0);
        return Math.scalb((double) rounded, EXPONENTS[power + MAX_POWER] + Long.SIZE + dropped - zeros);
    }
}
