package dev.vitrine.render;

import dev.vitrine.texture.Rgba;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values that a {@link RenderSetting} takes, and their text. */
abstract class SettingType<T extends @Nullable Object> {
    final Class<?> valueClass;
    final double min;
    final double softMax;

    private SettingType(Class<?> valueClass) {
        this(valueClass, Double.NaN, Double.NaN);
    }

    private SettingType(Class<?> valueClass, double min, double softMax) {
        this.valueClass = valueClass;
        this.min = min;
        this.softMax = softMax;
    }

    /** Returns what a value must be, as the end of a sentence. */
    abstract String expected();

    /** Takes text without capitals or surrounding space, and throws an IllegalArgumentException if it is no value. */
    abstract T read(String text);

    String format(T value) {
        return String.valueOf(value);
    }

    List<T> choices() {
        return List.of();
    }

    final boolean allows(Object value) {
        return valueClass.isInstance(value)
                && (!(value instanceof Number number)
                        || (number.doubleValue() >= min && Double.isFinite(number.doubleValue())));
    }

    final T parse(String text) {
        try {
            T value = read(text.strip().toLowerCase(Locale.ROOT));
            require(value == null || allows(value));
            return value;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + text + "' is not " + expected() + ".", e);
        }
    }

    static SettingType<Boolean> flag() {
        return new SettingType<>(Boolean.class) {
            @Override
            String expected() {
                return "true or false";
            }

            @Override
            Boolean read(String text) {
                require(text.equals("true") || text.equals("false"));
                return text.equals("true");
            }
        };
    }

    static SettingType<Double> number(double least, double sliderEnd) {
        return new SettingType<>(Double.class, least, sliderEnd) {
            @Override
            String expected() {
                return "a number from " + format(min) + " up";
            }

            @Override
            Double read(String text) {
                return Double.valueOf(text);
            }

            @Override
            String format(Double value) {
                return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
            }
        };
    }

    static SettingType<Integer> count(int least, int sliderEnd) {
        return new SettingType<>(Integer.class, least, sliderEnd) {
            @Override
            String expected() {
                return "a whole number from " + least + " up";
            }

            @Override
            Integer read(String text) {
                double value = Double.parseDouble(text);
                require(value == (int) value);
                return (int) value;
            }
        };
    }

    /** A constant's word is its name in small letters and with hyphens; a unit's is its symbol. */
    static <E extends Enum<E>> SettingType<E> choice(Class<E> constants) {
        return new SettingType<>(constants) {
            @Override
            String expected() {
                return choices().stream().map(this::format).sorted().collect(Collectors.joining(", ", "one of ", ""));
            }

            @Override
            E read(String text) {
                return choices().stream()
                        .filter(each -> format(each).equals(text))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new);
            }

            @Override
            String format(E value) {
                return value instanceof LengthUnit unit && unit != LengthUnit.NONE
                        ? unit.symbol()
                        : value.name().toLowerCase(Locale.ROOT).replace('_', '-');
            }

            @Override
            List<E> choices() {
                return List.of(constants.getEnumConstants());
            }
        };
    }

    static SettingType<Rgba> color() {
        return new SettingType<>(Rgba.class) {
            @Override
            String expected() {
                return "a colour such as '#ff8000'";
            }

            @Override
            Rgba read(String text) {
                return text.equals("transparent") ? Rgba.TRANSPARENT : Rgba.hex(text);
            }

            @Override
            String format(Rgba value) {
                int argb = value.toArgb();
                return argb >>> 24 == 255
                        ? String.format("#%06x", argb & 0xffffff)
                        : String.format("#%08x", Integer.rotateLeft(argb, 8));
            }
        };
    }

    static SettingType<@Nullable Rgba> optionalColor() {
        SettingType<Rgba> color = color();
        return new SettingType<@Nullable Rgba>(Rgba.class) {
            @Override
            String expected() {
                return color.expected();
            }

            @Override
            @SuppressWarnings("NullAway") // It does not see that T is nullable here.
            @Nullable
            Rgba read(String text) {
                return text.equals("none") ? null : color.read(text);
            }

            @Override
            String format(@Nullable Rgba value) {
                return value == null ? "none" : color.format(value);
            }
        };
    }

    private static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException();
        }
    }
}
