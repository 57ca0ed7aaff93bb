package dev.vitrine.cad.internal.part21;

import java.util.stream.IntStream;

/** Reads numbers straight from the file's bytes. Up to 15 digits the result is exact; beyond, within two ulps. */
final class Numbers {
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, 308)
            .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
            .toArray();
    private static final long FULL = 100_000_000_000_000_000L;

    private Numbers() {}

    /** Returns the number that starts here, or NaN if something else does or it is too large. */
    static double parse(Tokens text, int start) {
        boolean typographic = startsWithMinusSign(text, start);
        boolean negative = typographic || text.at(start) == '-';
        int p = start + (typographic ? 3 : negative || text.at(start) == '+' ? 1 : 0);
        long mantissa = 0;
        int exponent = 0;
        boolean hasDigit = false;
        boolean inFraction = false;
        int c;
        for (; ; p++) {
            c = text.at(p);
            if (Tokens.isDigit(c)) {
                hasDigit = true;
                if (mantissa < FULL) {
                    mantissa = mantissa * 10 + (c - '0');
                    exponent -= inFraction ? 1 : 0;
                } else {
                    exponent += inFraction ? 0 : 1;
                }
            } else if (c == '.' && !inFraction) {
                inFraction = true;
            } else if (!Tokens.isLineBreak(c)) {
                break;
            }
        }
        // Fortran writes D for E.
        if ((c | 0x20) == 'e' || (c | 0x20) == 'd') {
            p = text.skipSpace(p + 1);
            int sign = text.at(p) == '-' ? -1 : 1;
            p += sign < 0 || text.at(p) == '+' ? 1 : 0;
            exponent += sign * (int) Math.max(0, Math.min(text.digits(p), 100_000));
            while (Tokens.isDigit(text.at(p)) || Tokens.isLineBreak(text.at(p))) {
                p++;
            }
            c = text.at(p);
        }
        if (!hasDigit || !(c == ',' || c == ')' || c <= ' ' || c == '/')) {
            return Double.NaN;
        }
        double value = scale(mantissa, exponent);
        return negative ? -value : value;
    }

    /** Some locales format a number with U+2212. */
    static boolean startsWithMinusSign(Tokens text, int start) {
        return text.at(start) == 0xe2 && text.at(start + 1) == 0x88 && text.at(start + 2) == 0x92;
    }

    private static double scale(long digits, int power) {
        long mantissa = digits;
        int exponent = power;
        while (mantissa >= 1L << 53 && mantissa % 10 == 0) {
            mantissa /= 10;
            exponent++;
        }
        if (mantissa == 0 || exponent <= -POWERS_OF_TEN.length) {
            return 0;
        } else if (exponent <= 0) {
            return (double) mantissa / POWERS_OF_TEN[-exponent];
        }
        double value = exponent < POWERS_OF_TEN.length ? (double) mantissa * POWERS_OF_TEN[exponent] : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
