package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.Part21File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units that a project assigns to its lengths, angles and other measures. Immutable. */
public final class IfcUnits {
    private record Prefix(String symbol, double factor) {}

    private static final Map<String, Prefix> PREFIXES = Map.ofEntries(
            Map.entry("EXA", new Prefix("E", 1e18)), Map.entry("PETA", new Prefix("P", 1e15)),
            Map.entry("TERA", new Prefix("T", 1e12)), Map.entry("GIGA", new Prefix("G", 1e9)),
            Map.entry("MEGA", new Prefix("M", 1e6)), Map.entry("KILO", new Prefix("k", 1e3)),
            Map.entry("HECTO", new Prefix("h", 1e2)), Map.entry("DECA", new Prefix("da", 1e1)),
            Map.entry("DECI", new Prefix("d", 1e-1)), Map.entry("CENTI", new Prefix("c", 1e-2)),
            Map.entry("MILLI", new Prefix("m", 1e-3)), Map.entry("MICRO", new Prefix("µ", 1e-6)),
            Map.entry("NANO", new Prefix("n", 1e-9)), Map.entry("PICO", new Prefix("p", 1e-12)),
            Map.entry("FEMTO", new Prefix("f", 1e-15)), Map.entry("ATTO", new Prefix("a", 1e-18)));
    private static final Prefix NO_PREFIX = new Prefix("", 1);

    private static final Map<String, String> SYMBOLS = Arrays.stream("""
            AMPERE=A BECQUEREL=Bq CANDELA=cd COULOMB=C CUBIC_METRE=m³ DEGREE_CELSIUS=°C FARAD=F GRAM=g GRAY=Gy HENRY=H
            HERTZ=Hz JOULE=J KELVIN=K LUMEN=lm LUX=lx METRE=m MOLE=mol NEWTON=N OHM=Ω PASCAL=Pa RADIAN=rad SECOND=s
            SIEMENS=S SIEVERT=Sv SQUARE_METRE=m² STERADIAN=sr TESLA=T VOLT=V WATT=W WEBER=Wb DEGREE=° INCH=in FOOT=ft
            YARD=yd MILE=mi SQUARE_INCH=in² SQUARE_FOOT=ft² SQUARE_YARD=yd² CUBIC_INCH=in³ CUBIC_FOOT=ft³ CUBIC_YARD=yd³
            LITRE=L POUND=lb MINUTE=min HOUR=h DAY=d""".split("\\s+"))
            .map(pair -> pair.split("=", -1))
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

    private static final Failures.Kind UNREADABLE = new Failures.Kind(
            "unit cannot be read and is taken for the SI unit", "units cannot be read and are taken for SI units");
    private static final CycleGuard GUARD = new CycleGuard();

    private final Map<String, String> symbols = new HashMap<>();
    private final Map<String, Double> factors = new HashMap<>();

    /** Reads the units of the file's project, or else the first that it assigns. */
    public IfcUnits(Part21File file, Failures failures) {
        Entity assignment = Stream.concat(
                        file.ofType("IFCPROJECT").stream()
                                .map(project -> failures.attempt(UNREADABLE, project, () -> project.optionalRef(8))),
                        file.ofType("IFCUNITASSIGNMENT").stream())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (assignment != null) {
            failures.run(UNREADABLE, assignment, () -> {
                Parameters units = assignment.list(0);
                for (int i = 0; i < units.size(); i++) {
                    int place = i;
                    failures.run(UNREADABLE, assignment, () -> assign(units.ref(place)));
                }
            });
        }
    }

    private void assign(Entity unit) {
        String kind = unit.is("IFCMONETARYUNIT") ? "MONETARYUNIT" : unit.enumeration(1);
        if (kind.equals("LENGTHUNIT") || kind.equals("PLANEANGLEUNIT")) {
            factors.putIfAbsent(kind, factor(unit));
        }
        symbols.putIfAbsent(kind, symbol(unit));
    }

    /** Returns whether the file says what its lengths are in. */
    public boolean hasLengthUnit() {
        return factors.containsKey("LENGTHUNIT");
    }

    /** Returns how many metres a length of 1 is. */
    public double metres() {
        return factors.getOrDefault("LENGTHUNIT", 1.0);
    }

    /** Returns how many radians an angle of 1 is. */
    public double radians() {
        return factors.getOrDefault("PLANEANGLEUNIT", 1.0);
    }

    /** Returns the symbol of the unit for a type of measure, such as {@code IFCAREAMEASURE}; empty if there is none. */
    public String symbolOfMeasure(String type) {
        if (!type.startsWith("IFC") || !type.endsWith("MEASURE")) {
            return "";
        }
        String quantity = type.substring("IFC".length(), type.length() - "MEASURE".length())
                .replace("POSITIVE", "")
                .replace("NONNEGATIVE", "")
                .replace("THERMALCONDUCTIVITY", "THERMALCONDUCTANCE");
        return symbols.getOrDefault(quantity + "UNIT", "");
    }

    /** Returns the symbol of any {@code IfcUnit}, such as {@code mm²} or {@code W/(m²·K)}. */
    public static String symbol(Entity unit) {
        return switch (unit.type()) {
            case "IFCSIUNIT" -> prefix(unit).symbol() + SYMBOLS.getOrDefault(unit.enumeration(3), "");
            case "IFCMONETARYUNIT" -> unit.text(0) + unit.enumeration(0);
            case "IFCDERIVEDUNIT" -> derivedSymbol(unit);
            default ->
                SYMBOLS.getOrDefault(unit.text(2).toUpperCase(Locale.ROOT).replace(' ', '_'), unit.text(2));
        };
    }

    private static String derivedSymbol(Entity unit) {
        var above = new ArrayList<String>();
        var below = new ArrayList<String>();
        for (Entity element : unit.refs(0)) {
            int exponent = element.integer(1);
            if (element.ref(0).is("IFCDERIVEDUNIT")) {
                throw unit.error("is derived from a derived unit");
            } else if (exponent != 0) {
                (exponent > 0 ? above : below).add(symbol(element.ref(0)) + superscript(Math.abs((long) exponent)));
            }
        }
        String numerator = above.isEmpty() && !below.isEmpty() ? "1" : String.join("·", above);
        String denominator = String.join("·", below);
        return below.isEmpty()
                ? numerator
                : numerator + "/" + (below.size() == 1 ? denominator : "(" + denominator + ")");
    }

    private static String superscript(long exponent) {
        return exponent == 1
                ? ""
                : exponent < 10 ? String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt((int) exponent)) : "^" + exponent;
    }

    private static Prefix prefix(Entity unit) {
        return PREFIXES.getOrDefault(unit.enumeration(2), NO_PREFIX);
    }

    private static double factor(Entity unit) {
        if (unit.is("IFCSIUNIT")) {
            return prefix(unit).factor();
        }
        Entity measure = unit.ref(3);
        double factor = measure.number(0) * GUARD.visit(unit, () -> factor(measure.ref(1)));
        if (!(factor > 1e-20 && factor < 1e20)) {
            throw unit.error("has a factor of " + factor);
        }
        return factor;
    }
}
