package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.scene.ModelUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the numbers and units of printing formats. */
public final class Values {
    /** Stands for an index or an identifier that is not stated. */
    public static final int ABSENT = -1;

    /** Stands for one that is stated, but is no whole number from 0 up. */
    public static final int INVALID = -2;

    private Values() {}

    /** Returns NaN for what is no number, so that only the triangle or the transform that has it is lost. */
    public static double number(String text) {
        try {
            return NumberParser.LENIENT.parse(text.strip());
        } catch (ImportException noNumber) {
            return Double.NaN;
        }
    }

    public static double number(@Nullable String text, double fallback) {
        return text == null || text.isBlank() ? fallback : number(text);
    }

    public static int index(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return ABSENT;
        }
        double value = number(text);
        return value >= 0 && value == (int) value ? (int) value : INVALID;
    }

    public static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    /** Returns the unit of this name, or counts it as unknown. */
    public static Optional<ModelUnit> unit(String name, Faults faults) {
        ModelUnit unit =
                switch (name.strip().toLowerCase(Locale.ROOT).replace("metre", "meter")) {
                    case "micron", "micrometer" -> ModelUnit.MICROMETER;
                    case "", "millimeter", "mm" -> ModelUnit.MILLIMETER;
                    case "centimeter" -> ModelUnit.CENTIMETER;
                    case "meter" -> ModelUnit.METER;
                    case "inch" -> ModelUnit.INCH;
                    case "foot", "feet" -> ModelUnit.FOOT;
                    default -> null;
                };
        if (unit == null) {
            faults.add(Fault.UNKNOWN_UNIT, name);
        }
        return Optional.ofNullable(unit);
    }
}
