package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.step.shape.Attributes;
import dev.vitrine.cad.internal.step.shape.Problems;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colours that the files of a model give their items, by themselves or where they occur. */
final class Styles {
    /** The colours of an item's surfaces and curves; either may be left to what it is part of. */
    record Style(@Nullable Rgba surface, @Nullable Rgba curve) {
        @Nullable
        Rgba of(boolean lines) {
            return lines ? curve : surface;
        }

        Style over(Style other) {
            return new Style(surface != null ? surface : other.surface, curve != null ? curve : other.curve);
        }
    }

    /** A style that holds for an item only within all of these usages. */
    record InstanceStyle(Set<Entity> usages, Entity item, Style style) {}

    private static final Map<String, Rgba> NAMED = Map.of(
            "red", Rgba.linear(1, 0, 0),
            "green", Rgba.linear(0, 1, 0),
            "blue", Rgba.linear(0, 0, 1),
            "yellow", Rgba.linear(1, 1, 0),
            "magenta", Rgba.linear(1, 0, 1),
            "cyan", Rgba.linear(0, 1, 1),
            "black", Rgba.BLACK,
            "white", Rgba.WHITE);

    private final Map<Entity, Style> byItem = new HashMap<>();
    private final Map<Entity, List<InstanceStyle>> byUsage = new HashMap<>();
    private final Map<Rgba, String> names = new HashMap<>();
    private final Map<Entity, Style> assignments = new HashMap<>();
    private final CycleGuard guard = new CycleGuard();

    void read(Part21File file, Links links, Failures failures) {
        for (String type :
                List.of("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM", "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM")) {
            for (Entity styled : file.ofType(type)) {
                failures.run(Problems.STYLE, styled, () -> read(styled, links));
            }
        }
    }

    private void read(Entity styled, Links links) {
        Attributes own = Attributes.of(styled, "STYLED_ITEM", 1);
        Entity item = own.values().findRef(own.offset() + 1);
        if (item == null) {
            return;
        }
        for (Entity assignment : own.refs(0)) {
            Style style = assignments.computeIfAbsent(assignment, this::styleOf);
            Set<Entity> usages = new HashSet<>();
            if (assignment.is("PRESENTATION_STYLE_BY_CONTEXT")) {
                addUsages(assignment.ref(1), links, usages);
            }
            if (styled.is("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM")) {
                Attributes.of(styled, "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", 4)
                        .refs(0)
                        .forEach(context -> addUsages(context, links, usages));
            }
            if (usages.isEmpty()) {
                byItem.merge(item, style, (earlier, later) -> later.over(earlier));
            }
            var instance = new InstanceStyle(usages, item, style);
            usages.forEach(usage ->
                    byUsage.computeIfAbsent(usage, key -> new ArrayList<>()).add(instance));
        }
    }

    /** Adds the usages that a style's context stands for. */
    private Entity addUsages(Entity context, Links links, Set<Entity> usages) {
        List<Entity> next = new ArrayList<>();
        if (context.is("SPECIFIED_HIGHER_USAGE_OCCURRENCE")) {
            next.addAll(List.of(context.ref(6), context.ref(7)));
        } else if (context.is("NEXT_ASSEMBLY_USAGE_OCCURRENCE") || context.is("MAPPED_ITEM")) {
            usages.add(context);
        } else if (context.is("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            next.add(context.ref(0));
        } else if (context.is("PRODUCT_DEFINITION_SHAPE")) {
            next.add(context.ref(2));
        } else {
            Stream.of(links.usagePlacedBy(context), links.ownerOf(context))
                    .filter(Objects::nonNull)
                    .forEach(next::add);
        }
        next.forEach(other -> guard.visit(context, () -> addUsages(other, links, usages)));
        return context;
    }

    private Style styleOf(Entity assignment) {
        Rgba surface = null;
        Rgba curve = null;
        Parameters styles = assignment.list(0);
        for (int i = 0; i < styles.size(); i++) {
            // A null style is no entity.
            Entity style = styles.isRef(i) ? styles.ref(i) : assignment;
            if (style.is("SURFACE_STYLE_USAGE")
                    && (surface == null || !style.enumeration(0).equals("NEGATIVE"))) {
                Rgba side = sideColour(style.ref(1));
                surface = side != null ? side : surface;
            } else if (style.is("CURVE_STYLE") && style.isRef(3)) {
                curve = colour(style.ref(3), "");
            }
        }
        return new Style(surface, curve);
    }

    private @Nullable Rgba sideColour(Entity side) {
        Rgba fill = null;
        Rgba rendered = null;
        double alpha = 1;
        for (Entity style : side.refs(1)) {
            if (style.is("SURFACE_STYLE_FILL_AREA")) {
                for (Entity area : style.ref(0).refs(1)) {
                    fill = area.is("FILL_AREA_STYLE_COLOUR")
                            ? colour(area.ref(1), style.ref(0).text(0))
                            : fill;
                }
            } else if (style.type().startsWith("SURFACE_STYLE_RENDERING")) {
                rendered = style.isRef(1) ? colour(style.ref(1), "") : null;
                for (Entity property : style.refs(2)) {
                    alpha = property.is("SURFACE_STYLE_TRANSPARENT") ? 1 - fraction(property, 0) : alpha;
                }
            }
        }
        Rgba colour = fill != null ? fill : rendered;
        return colour == null ? null : colour.withAlpha(alpha);
    }

    private static double fraction(Entity owner, int index) {
        return Math.max(0, Math.min(1, owner.number(index)));
    }

    private @Nullable Rgba colour(Entity colour, String styleName) {
        if (!colour.is("COLOUR_RGB")) {
            return colour.isComplex() ? null : NAMED.get(colour.text(0).toLowerCase(Locale.ROOT));
        }
        int red = colour.size() - 3;
        Rgba value = Rgba.srgb(fraction(colour, red), fraction(colour, red + 1), fraction(colour, red + 2), 1);
        String name = (colour.text(0).isBlank() ? styleName : colour.text(0)).strip();
        if (!name.isEmpty() && !name.equals("NONE")) {
            names.putIfAbsent(value, name);
        }
        return value;
    }

    @Nullable
    Style of(Entity item) {
        return byItem.get(item);
    }

    /** Returns the styles that depend on a usage, and perhaps on others too. */
    List<InstanceStyle> within(Entity usage) {
        return byUsage.getOrDefault(usage, List.of());
    }

    /** Returns what the file calls a colour, or else its code, such as {@code #ff8000}. */
    String nameOf(Rgba colour) {
        return names.getOrDefault(colour.withAlpha(1), String.format(Locale.ROOT, "#%06x", colour.toArgb() & 0xffffff));
    }
}
