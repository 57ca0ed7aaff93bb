package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.ValueKind;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The units of a representation's context.
 *
 * @param length how many millimetres its unit of length is
 * @param angle how many radians its unit of plane angle is
 */
public record Units(double length, double angle) {
    public static final Units MILLIMETRES = new Units(1, 1);

    private static final CycleGuard GUARD = new CycleGuard();

    /** SI's prefixes, by their powers of ten from 18 down. */
    private enum Prefix {
        EXA(18, "E"),
        PETA(15, "P"),
        TERA(12, "T"),
        GIGA(9, "G"),
        MEGA(6, "M"),
        KILO(3, "k"),
        HECTO(2, "h"),
        DECA(1, "da"),
        NONE(0, ""),
        DECI(-1, "d"),
        CENTI(-2, "c"),
        MILLI(-3, "m"),
        MICRO(-6, "µ"),
        NANO(-9, "n"),
        PICO(-12, "p"),
        FEMTO(-15, "f"),
        ATTO(-18, "a");

        final int power;
        final String symbol;

        Prefix(int power, String symbol) {
            this.power = power;
            this.symbol = symbol;
        }
    }

    /** Returns the units that a context assigns, or null if it assigns none of length. */
    public static @Nullable Units of(Entity context) {
        if (!context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            return null;
        }
        double length = 0;
        double angle = 1;
        for (Entity unit :
                Attributes.of(context, "GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).refs(0)) {
            if (unit.is("LENGTH_UNIT") || siName(unit).equals("METRE")) {
                length = size(unit, 3);
            } else if (unit.is("PLANE_ANGLE_UNIT")) {
                angle = size(unit, 0);
            }
        }
        return length == 0 ? null : new Units(length, angle);
    }

    /** Returns a unit as a multiple of its SI unit, times a power of ten. */
    private static double size(Entity unit, int power) {
        if (unit.is("SI_UNIT")) {
            return Math.pow(10, prefix(unit).power + power);
        }
        Attributes factor =
                Attributes.of(Attributes.of(unit, "CONVERSION_BASED_UNIT", 1).ref(1), "MEASURE_WITH_UNIT", 0);
        double size = factor.number(0) * GUARD.visit(unit, () -> size(factor.ref(1), power));
        if (!(size > 1e-20 && size < 1e20)) {
            throw unit.error("has the size " + size);
        }
        return size;
    }

    private static String siName(Entity unit) {
        return unit.is("SI_UNIT")
                ? unit.part("SI_UNIT").enumeration(unit.part("SI_UNIT").size() - 1)
                : "";
    }

    private static Prefix prefix(Entity unit) {
        Entity si = unit.part("SI_UNIT");
        String name = si.size() < 2 ? "" : si.enumeration(si.size() - 2);
        return Arrays.stream(Prefix.values())
                .filter(prefix -> prefix.name().equals(name))
                .findFirst()
                .orElse(Prefix.NONE);
    }

    /** Returns a unit as people write it, such as {@code g/cm^3}; an empty string for one with no name. */
    public static String symbol(Entity unit) {
        if (unit.is("SI_UNIT")) {
            String name = siName(unit);
            return prefix(unit).symbol
                    + switch (name) {
                        case "METRE" -> "m";
                        case "GRAM" -> "g";
                        case "SECOND" -> "s";
                        case "RADIAN" -> "rad";
                        case "NEWTON" -> "N";
                        case "PASCAL" -> "Pa";
                        default -> name.toLowerCase(Locale.ROOT);
                    };
        }
        if (unit.is("CONVERSION_BASED_UNIT")) {
            return Attributes.of(unit, "CONVERSION_BASED_UNIT", 1).text(0).toLowerCase(Locale.ROOT);
        }
        if (unit.isComplex() ? !unit.is("DERIVED_UNIT") : unit.kind(0) != ValueKind.LIST) {
            return "";
        }
        var symbol = new StringBuilder();
        for (Entity element : Attributes.of(unit, "DERIVED_UNIT", 0).refs(0)) {
            long exponent = Math.round(element.number(1));
            symbol.append(exponent < 0 ? "/" : symbol.isEmpty() ? "" : "·")
                    .append(GUARD.visit(unit, () -> symbol(element.ref(0))))
                    .append(Math.abs(exponent) == 1 ? "" : "^" + Math.abs(exponent));
        }
        return symbol.toString();
    }
}
