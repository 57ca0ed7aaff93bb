package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

/**
 * One thing that a file says about a node, such as a wall's fire rating.
 *
 * @param group the set that it belongs to, such as {@code Pset_WallCommon}; it may be empty
 * @param name what the file calls it
 * @param value a {@link String}, a {@link Boolean}, a {@link Long} or a finite {@link Double}
 * @param unit the symbol of a number's unit, such as {@code m²}; empty if it has none, or the file names none
 */
public record NodeProperty(String group, String name, Object value, String unit) {
    /**
     * Makes a property. An {@code Integer} is kept as a {@code Long}.
     *
     * @throws IllegalArgumentException if the value is of another type, or is not finite
     */
    public NodeProperty {
        requireNonNull(group);
        requireNonNull(name);
        requireNonNull(unit);
        if (value instanceof Integer whole) {
            value = whole.longValue();
        }
        if (!(value instanceof String
                || value instanceof Boolean
                || value instanceof Long
                || (value instanceof Double number && Double.isFinite(number)))) {
            throw new IllegalArgumentException("The property '" + name
                    + "' needs a String, a Boolean, a Long or a finite Double, not " + value + ".");
        }
    }

    /**
     * Makes a property with no unit.
     *
     * @param group the set that it belongs to; it may be empty
     * @param name what the file calls it
     * @param value a text, a truth value or a number
     * @throws IllegalArgumentException as the other constructor does
     */
    public NodeProperty(String group, String name, Object value) {
        this(group, name, value, "");
    }

    boolean holds(Object wanted) {
        if (value instanceof Long own && (wanted instanceof Long || wanted instanceof Integer)) {
            return own == ((Number) wanted).longValue();
        }
        return (value instanceof Number own && wanted instanceof Number number)
                ? own.doubleValue() == number.doubleValue()
                : value.equals(wanted);
    }
}
