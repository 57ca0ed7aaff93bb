package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import java.util.List;

/** What the colours of a picture stand for: a range of numbers, or classes. Immutable. */
public sealed interface ColorLegend {
    /** Returns what is shown by colour, such as a property's name. It may be empty. */
    String title();

    /**
     * Numbers along a colour map.
     *
     * @param title what the numbers are
     * @param unit the symbol of their unit; it may be empty
     * @param map their colours
     * @param low the number at the start of the map
     * @param high the number at its end; if it equals {@code low}, that one number has the middle colour
     */
    record Range(String title, String unit, ColorMap map, double low, double high) implements ColorLegend {
        /**
         * Makes a legend.
         *
         * @throws IllegalArgumentException if an end is not finite, or {@code high} is below {@code low}
         */
        public Range {
            requireNonNull(title);
            requireNonNull(unit);
            requireNonNull(map);
            if (!(Double.isFinite(low) && Double.isFinite(high) && low <= high)) {
                throw new IllegalArgumentException(
                        "A range needs finite ends, the lower first, not " + low + " and " + high + ".");
            }
        }

        Rgba colorOf(double value) {
            // Halved, as the difference of two finite numbers can be infinite.
            return map.colorAt(low == high ? 0.5 : (value / 2 - low / 2) / (high / 2 - low / 2));
        }
    }

    /**
     * Values that have a colour each.
     *
     * @param title what the values are
     * @param entries the values, in the order in which to list them; there may be thousands
     */
    record Classes(String title, List<Entry> entries) implements ColorLegend {
        /** Makes a legend, with a copy of the list. */
        public Classes {
            requireNonNull(title);
            entries = List.copyOf(entries);
        }
    }

    /**
     * One of the {@link Classes}.
     *
     * @param label its value as plain text
     * @param color its colour
     */
    record Entry(String label, Rgba color) {
        /** Makes an entry. */
        public Entry {
            requireNonNull(label);
            requireNonNull(color);
        }
    }
}
