package dev.vitrine.studio.cli;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3d;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. A refusal says what was expected. */
final class Values {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5})[xX×]([1-9]\\d{0,5})");

    private Values() {}

    /** A picture's size in pixels, or a window's in the toolkit's units. */
    record Size(int width, int height) {
        static final Size DEFAULT = new Size(1280, 720);
    }

    static void register(CommandLine line) {
        line.registerConverter(Size.class, Values::size).registerConverter(Vector3d.class, Values::point);
    }

    static void requireRange(String flag, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            String typed = value == (long) value ? String.valueOf((long) value) : String.valueOf(value);
            throw new Failure(Failure.USAGE, flag + " must be from " + least + " to " + most + ", not " + typed + ".");
        }
    }

    private static Size size(String text) {
        Matcher match = SIZE.matcher(text.strip());
        if (!match.matches()) {
            throw refusal(text, "a size such as 1280x720");
        }
        return new Size(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    private static Vector3d point(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw refusal(text, "a point such as 1,2.5,-3");
        }
        return new Vector3d(Arrays.stream(parts)
                .mapToDouble(part -> number(part, any -> true, "a number"))
                .toArray());
    }

    private static double number(String text, DoublePredicate allowed, String expected) {
        try {
            double value = Double.parseDouble(text);
            if (Double.isFinite(value) && allowed.test(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw refusal(text, expected);
        }
        throw refusal(text, expected);
    }

    private static TypeConversionException refusal(String text, String expected) {
        return new TypeConversionException("'" + text + "' is not " + expected + ".");
    }

    static final class AtLeastZero implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, value -> value >= 0, "a number from 0 up");
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) number(text, value -> value >= 1 && value == (int) value, "a whole number from 1 up");
        }
    }

    static final class Degrees implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, value -> value > 0 && value < 180, "an angle between 0 and 180 degrees");
        }
    }

    static final class Rate implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, value -> value >= 1e-3 && value <= 1e5, "a rate from 0.001 to 100000");
        }
    }
}
