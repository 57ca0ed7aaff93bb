package dev.vitrine.cad.internal.ifc.curve;

import java.util.function.DoubleUnaryOperator;

/** Gauss-Legendre integration with three points a step. */
final class Quadrature {
    private static final double OFFSET = Math.sqrt(0.15);

    private Quadrature() {}

    static double integrate(DoubleUnaryOperator function, double from, double to, int steps) {
        double width = (to - from) / steps;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double middle = from + (i + 0.5) * width;
            sum += 8 * function.applyAsDouble(middle)
                    + 5
                            * (function.applyAsDouble(middle - OFFSET * width)
                                    + function.applyAsDouble(middle + OFFSET * width));
        }
        return sum * width / 18;
    }
}
