package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.internal.WorldLock;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Colours parts by one of their {@link SceneNode#properties properties}: numbers of one unit through a colour map, and any
 * other values by a colour each. A node with no properties at all counts as a piece of the part above it. Immutable: each
 * {@code with} method returns a changed copy.
 */
public final class PropertyColoring {
    private final @Nullable String group;
    private final String name;
    private final ColorMap map;
    private final OptionalDouble low;
    private final OptionalDouble high;
    private final boolean ghostsOthers;

    private PropertyColoring(
            @Nullable String group,
            String name,
            ColorMap map,
            OptionalDouble low,
            OptionalDouble high,
            boolean ghostsOthers) {
        this.group = group;
        this.name = requireNonNull(name);
        this.map = requireNonNull(map);
        this.low = low;
        this.high = high;
        this.ghostsOthers = ghostsOthers;
    }

    /** Colours by each part's first property of this name, in any group. */
    public static PropertyColoring of(String name) {
        return new PropertyColoring(
                null, name, ColorMap.VIRIDIS, OptionalDouble.empty(), OptionalDouble.empty(), false);
    }

    /** Colours by the property of this name in one group. */
    public static PropertyColoring of(String group, String name) {
        return new PropertyColoring(
                requireNonNull(group), name, ColorMap.VIRIDIS, OptionalDouble.empty(), OptionalDouble.empty(), false);
    }

    /** Sets the colours of numbers; {@link ColorMap#VIRIDIS} by default. */
    public PropertyColoring withColorMap(ColorMap value) {
        return new PropertyColoring(group, name, value, low, high, ghostsOthers);
    }

    /**
     * Sets the numbers at the map's ends, beyond which all have the ends' colours; by default the least and the greatest.
     *
     * @throws IllegalArgumentException unless both are finite, and the first is the lower
     */
    public PropertyColoring withRange(double from, double to) {
        if (!(Double.isFinite(from) && Double.isFinite(to) && from < to)) {
            throw new IllegalArgumentException(
                    "A range needs finite ends, the lower first, not " + from + " and " + to + ".");
        }
        return new PropertyColoring(group, name, map, OptionalDouble.of(from), OptionalDouble.of(to), ghostsOthers);
    }

    /** Sets whether parts without the property are ghosted; by default they keep their materials' colours. */
    public PropertyColoring withOthersGhosted(boolean on) {
        return new PropertyColoring(group, name, map, low, high, on);
    }

    /**
     * Colours a node and all below it, hidden ones too, in one frame, and returns the legend. It replaces the colours and
     * the ghosting of their {@link SceneNode#appearance appearances}, and does not follow later changes. Any thread may call.
     *
     * @throws IllegalArgumentException if no part there that shows anything has the property; nothing is changed then
     */
    @SuppressWarnings("try") // The resource is a lock.
    public ColorLegend applyTo(SceneNode top) {
        try (WorldLock held = top.lock()) {
            var values = new PartValues(top, this);
            PropertyScale scale = PropertyScale.of(this, values.shown())
                    .orElseThrow(() ->
                            new IllegalArgumentException("No part that shows anything has the property " + this + "."));
            values.paint(scale, ghostsOthers);
            return scale.legend();
        }
    }

    /** Returns the legend that {@link #applyTo} would, or nothing where that would throw. It changes no node. */
    @SuppressWarnings("try") // The resource is a lock.
    public Optional<ColorLegend> legendOf(SceneNode top) {
        try (WorldLock held = top.lock()) {
            return PropertyScale.of(this, new PartValues(top, this).shown()).map(PropertyScale::legend);
        }
    }

    /** Returns the property's group, or {@code null} for any. */
    public @Nullable String group() {
        return group;
    }

    /** Returns the property's name. */
    public String name() {
        return name;
    }

    /** Returns the colours of numbers. */
    public ColorMap colorMap() {
        return map;
    }

    /** Returns the number at the start of the map, if a range is set. */
    public OptionalDouble low() {
        return low;
    }

    /** Returns the number at the end of the map, if a range is set. */
    public OptionalDouble high() {
        return high;
    }

    /** Returns whether parts without the property are ghosted. */
    public boolean ghostsOthers() {
        return ghostsOthers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PropertyColoring that
                && Objects.equals(group, that.group)
                && name.equals(that.name)
                && map.equals(that.map)
                && low.equals(that.low)
                && high.equals(that.high)
                && ghostsOthers == that.ghostsOthers;
    }

    @Override
    public int hashCode() {
        return Objects.hash(group, name, map, low, high, ghostsOthers);
    }

    @Override
    public String toString() {
        return "'" + name + (group == null ? "'" : "' in '" + group + "'");
    }
}
