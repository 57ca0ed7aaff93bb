package dev.vitrine.scene;

import java.util.Arrays;
import java.util.Optional;

/** What a length of 1 in a model stands for. More may be added. */
public enum ModelUnit {
    NANOMETER("nm", 1e-9),
    MICROMETER("um", 1e-6),
    MILLIMETER("mm", 1e-3),
    CENTIMETER("cm", 1e-2),
    DECIMETER("dm", 0.1),
    METER("m", 1),
    KILOMETER("km", 1e3),
    /** A thousandth of an inch. */
    MIL("mil", 25.4e-6),
    INCH("in", 0.0254),
    FOOT("ft", 0.3048),
    US_SURVEY_FOOT("ftUS", 1200.0 / 3937),
    YARD("yd", 0.9144),
    MILE("mi", 1609.344);

    private final String symbol;
    private final double meters;

    ModelUnit(String symbol, double meters) {
        this.symbol = symbol;
        this.meters = meters;
    }

    /** Returns the unit that is this many metres long, to within one part in two million. */
    public static Optional<ModelUnit> ofMeters(double length) {
        return Arrays.stream(values())
                .filter(unit -> Math.abs(length / unit.meters - 1) < 5e-7)
                .findFirst();
    }

    /** Returns its symbol in ASCII, such as {@code mm}. */
    public String symbol() {
        return symbol;
    }

    /** Returns its length in metres. */
    public double meters() {
        return meters;
    }
}
