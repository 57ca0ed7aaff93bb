package dev.vitrine.view.internal.overlay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Round numbers in a range: the multiples of 1, 2 or 5 times a power of ten. Decimal arithmetic keeps their digits exact. */
record Ticks(BigDecimal step, List<BigDecimal> values) {
    /** Beyond these powers of ten, numbers are written with an exponent. */
    private static final int MOST_PLAIN = 8;

    private static final int LEAST_PLAIN = -4;

    /** Finds the closest ticks that divide a range, whose ends differ, into no more than this many parts; but at least two. */
    static Ticks within(double low, double high, double parts) {
        BigDecimal from = BigDecimal.valueOf(low);
        BigDecimal to = BigDecimal.valueOf(high);
        BigDecimal least = to.subtract(from).divide(BigDecimal.valueOf(Math.max(1, parts)), MathContext.DECIMAL64);
        BigDecimal step = roundDown(least);
        if (step.compareTo(least) < 0) {
            step = roundDown(step.multiply(new BigDecimal("2.5")));
        }
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal first = from.divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (BigDecimal value = first; value.compareTo(to) <= 0; value = value.add(step)) {
            values.add(value);
        }
        return values.size() < 2 ? within(low, high, Math.max(1, parts) + 1) : new Ticks(step, values);
    }

    /** Returns the largest round number that is no larger than a positive one. */
    static BigDecimal roundDown(BigDecimal number) {
        int power = exponent(number);
        int digit = number.scaleByPowerOfTen(-power).intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), -power);
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    /** Writes a tick. All have the same decimals. */
    String label(BigDecimal value) {
        return write(value, step.scale());
    }

    /** Writes a number that lies between ticks, with up to two digits more than they have. */
    String labelBetween(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(step.scale() + 2, RoundingMode.HALF_UP);
        return write(
                rounded, Math.max(step.scale(), rounded.stripTrailingZeros().scale()));
    }

    private String write(BigDecimal value, int decimals) {
        BigDecimal largest = values.stream().map(BigDecimal::abs).reduce(step, BigDecimal::max);
        return isPlain(largest) ? value.setScale(decimals, RoundingMode.HALF_UP).toPlainString() : scientific(value);
    }

    /** Writes a number on its own, with all its digits. */
    static String write(BigDecimal value) {
        return isPlain(value) ? value.stripTrailingZeros().toPlainString() : scientific(value);
    }

    private static boolean isPlain(BigDecimal number) {
        return exponent(number) >= LEAST_PLAIN && exponent(number) < MOST_PLAIN;
    }

    private static String scientific(BigDecimal value) {
        int power = exponent(value);
        return value.signum() == 0
                ? "0"
                : value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString() + "e" + power;
    }
}
