package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes lengths, areas, volumes and angles as a view's labels do, with a decimal point in every locale. Immutable. Its
 * methods throw an {@link IllegalArgumentException} for a number that is not finite.
 */
public final class MeasurementFormat {
    private static final int MOST_DECIMALS = 15;
    private static final int DIGITS = 4;

    private final LengthUnit unit;
    private final LengthUnit displayUnit;
    private final int decimals;

    private MeasurementFormat(LengthUnit unit, LengthUnit displayUnit, int decimals) {
        this.unit = requireNonNull(unit);
        this.displayUnit = requireNonNull(displayUnit);
        this.decimals = Math.min(decimals, MOST_DECIMALS);
    }

    /** Returns the format of a view's labels. */
    public static MeasurementFormat of(RenderSettings settings) {
        return of(settings.unit(), settings.displayUnit(), settings.decimals());
    }

    /**
     * Returns a format.
     *
     * @param unit what one unit of the world is; with {@code NONE}, numbers are written bare and are not converted
     * @param displayUnit the unit to convert to. With {@code NONE} it is {@code unit} if there are decimals, and otherwise
     *     a metric figure takes the unit that suits its size
     * @param decimals the places after the point, of which 15 are written at most; or -1 for four significant digits
     * @throws IllegalArgumentException if {@code decimals} is below -1
     */
    public static MeasurementFormat of(LengthUnit unit, LengthUnit displayUnit, int decimals) {
        if (decimals < -1) {
            throw new IllegalArgumentException(
                    "Decimals must be 0 or more, or -1 for four significant digits, not " + decimals + ".");
        }
        return new MeasurementFormat(unit, displayUnit, decimals);
    }

    /** Writes a length that is given in the world's units, such as {@code 12000 mm}. */
    public String length(double length) {
        return isAutomatic() ? unit.format(length) : write("A length", length, 1, "");
    }

    /** Writes an area that is given in the world's units, such as {@code 2.50 m²}. */
    public String area(double area) {
        return write("An area", area, 2, "²");
    }

    /** Writes a volume that is given in the world's units, such as {@code 61.02 in³}. */
    public String volume(double volume) {
        return write("A volume", volume, 3, "³");
    }

    /** Writes an angle in degrees, such as {@code 22.5°}. */
    public String angle(double radians) {
        requireFinite("An angle", radians);
        BigDecimal degrees = BigDecimal.valueOf(radians).multiply(BigDecimal.valueOf(180 / Math.PI));
        BigDecimal rounded = degrees.setScale(decimals < 0 ? 2 : decimals, RoundingMode.HALF_UP);
        return (decimals < 0 ? rounded.stripTrailingZeros() : rounded).toPlainString() + "°";
    }

    private boolean isAutomatic() {
        return displayUnit == LengthUnit.NONE && decimals < 0;
    }

    private String write(String what, double value, int power, String exponent) {
        requireFinite(what, value);
        BigDecimal number = BigDecimal.valueOf(value);
        if (unit == LengthUnit.NONE) {
            return round(number);
        }
        LengthUnit shown = shownUnit(value, power);
        BigDecimal converted = number.multiply(BigDecimal.valueOf(unit.meters()).pow(power))
                .divide(BigDecimal.valueOf(shown.meters()).pow(power), MathContext.DECIMAL128);
        return round(converted) + " " + shown.label() + exponent;
    }

    private LengthUnit shownUnit(double value, int power) {
        if (!isAutomatic() || !unit.isMetric() || value == 0) {
            return displayUnit == LengthUnit.NONE ? unit : displayUnit;
        }
        double inMeters = Math.abs(value) * Math.pow(unit.meters(), power);
        double side = Math.pow(inMeters, 1.0 / power);
        if (inMeters >= 0.01) {
            return side >= 1e3 ? LengthUnit.KILOMETER : LengthUnit.METER;
        }
        if (side >= 0.01 && unit != LengthUnit.MILLIMETER) {
            return LengthUnit.CENTIMETER;
        }
        return side >= 1e-4 ? LengthUnit.MILLIMETER : side >= 1e-7 ? LengthUnit.MICROMETER : LengthUnit.NANOMETER;
    }

    /** Digits before the point are never rounded away. */
    private String round(BigDecimal number) {
        if (decimals >= 0) {
            return number.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
        }
        int places = Math.max(0, DIGITS - (number.precision() - number.scale()));
        return number.setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static void requireFinite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be finite, not " + value + ".");
        }
    }
}
