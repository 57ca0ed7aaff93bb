package dev.vitrine.render;

import java.math.BigDecimal;
import java.math.MathContext;

/** What one unit of a world stands for, in the labels of the grid and of measurements. More may be added. */
public enum LengthUnit {
    /** Plain numbers. */
    NONE("", 0),
    MILLIMETER("mm", 1e-3),
    CENTIMETER("cm", 1e-2),
    METER("m", 1),
    KILOMETER("km", 1e3),
    INCH("in", 0),
    FOOT("ft", 0);

    private static final MathContext DIGITS = new MathContext(4);

    private final String symbol;
    /** 0 unless it is metric. */
    private final double meters;

    LengthUnit(String symbol, double meters) {
        this.symbol = symbol;
        this.meters = meters;
    }

    /** Writes a finite length of this many units to four digits, a metric one in the unit that suits it: {@code 12.5 cm}. */
    public String format(double length) {
        LengthUnit shown = this;
        double value = length;
        if (meters > 0 && length != 0) {
            double size = Math.abs(length * meters) * 1.00005;
            // Those who work in millimetres read them up to a metre.
            shown = size >= 1e3
                    ? KILOMETER
                    : size >= 1 ? METER : size >= 0.01 && this != MILLIMETER ? CENTIMETER : MILLIMETER;
            value = length * meters / shown.meters;
        }
        String number = new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
        return (number + " " + shown.symbol).strip();
    }
}
