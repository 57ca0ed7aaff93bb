package dev.vitrine.render;

import dev.vitrine.scene.ModelUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one unit of a world stands for, in the labels of the grid and of measurements. More may be added. */
public enum LengthUnit {
    /** Plain numbers. */
    NONE(null),
    MILLIMETER(ModelUnit.MILLIMETER),
    CENTIMETER(ModelUnit.CENTIMETER),
    METER(ModelUnit.METER),
    KILOMETER(ModelUnit.KILOMETER),
    INCH(ModelUnit.INCH),
    FOOT(ModelUnit.FOOT),
    NANOMETER(ModelUnit.NANOMETER),
    MICROMETER(ModelUnit.MICROMETER),
    DECIMETER(ModelUnit.DECIMETER),
    /** A thousandth of an inch. */
    MIL(ModelUnit.MIL),
    US_SURVEY_FOOT(ModelUnit.US_SURVEY_FOOT),
    YARD(ModelUnit.YARD),
    MILE(ModelUnit.MILE);

    private static final MathContext DIGITS = new MathContext(4);

    private final @Nullable ModelUnit unit;

    LengthUnit(@Nullable ModelUnit unit) {
        this.unit = unit;
    }

    /** Returns the one for a model's unit. */
    public static LengthUnit of(ModelUnit unit) {
        return Stream.of(values())
                .filter(each -> unit.equals(each.unit))
                .findFirst()
                .orElseThrow();
    }

    /** Returns its word in flags and files, which is ASCII in small letters. */
    String symbol() {
        return this == US_SURVEY_FOOT ? "us-ft" : label().replace('µ', 'u');
    }

    /** Returns its symbol in labels. */
    String label() {
        return unit == null ? "" : this == MICROMETER ? "µm" : unit.symbol();
    }

    /** Returns its length in metres; 0 for {@link #NONE}. */
    double meters() {
        return unit == null ? 0 : unit.meters();
    }

    boolean isMetric() {
        return label().endsWith("m");
    }

    /**
     * Writes a finite length of this many units to four digits, a metric one in the unit that suits it: {@code 12.5 cm}.
     * {@link MeasurementFormat} writes it in a unit of your choice.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public String format(double length) {
        if (!Double.isFinite(length)) {
            throw new IllegalArgumentException("A length must be finite, not " + length + ".");
        }
        double way = isMetric() ? length * meters() : 0;
        // What rounds up to a whole larger unit is written in that.
        double size = Math.abs(way) * 1.00005;
        if (size == 0) {
            return write(length, label());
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
