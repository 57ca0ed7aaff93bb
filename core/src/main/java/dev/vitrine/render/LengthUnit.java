package dev.vitrine.render;

import dev.vitrine.scene.ModelUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;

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

    /** Returns the one for a model's unit, or {@link #NONE} if labels have no such unit. */
    public static LengthUnit of(ModelUnit unit) {
        String wanted = (unit == ModelUnit.US_SURVEY_FOOT ? ModelUnit.FOOT : unit).symbol();
        return Stream.of(values())
                .filter(each -> each.symbol.equals(wanted))
                .findFirst()
                .orElse(NONE);
    }

    String symbol() {
        return symbol;
    }

    /**
     * Writes a finite length of this many units to four digits, a metric one in the unit that suits it: {@code 12.5 cm}.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public String format(double length) {
        if (!Double.isFinite(length)) {
            throw new IllegalArgumentException("A length must be finite, not " + length + ".");
        }
        double way = length * meters;
        // What rounds up to a whole larger unit is written in that.
        double size = Math.abs(way) * 1.00005;
        if (size == 0) {
            return write(length, symbol);
        }
        if (size >= 1) {
            return size >= 1e3 ? write(way / 1e3, "km") : write(way, "m");
        }
        // Those who work in millimetres read them from a micrometre up to a metre.
        if (size >= 0.01 && this != MILLIMETER) {
            return write(way * 1e2, "cm");
        }
        if (size >= (this == MILLIMETER ? 1e-6 : 1e-3)) {
            return write(way * 1e3, "mm");
        }
        return size >= 1e-6 ? write(way * 1e6, "µm") : write(way * 1e9, "nm");
    }

    private static String write(double number, String symbol) {
        return (new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString() + " " + symbol).strip();
    }
}
