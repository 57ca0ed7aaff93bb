package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The colours of a property's values, and their legend. */
record PropertyScale(ColorLegend legend, Function<NodeProperty, Rgba> colors) {
    /** Numbers by unit and size, and then texts by their letters. */
    private static final Comparator<NodeProperty> ORDER = Comparator.<NodeProperty, Boolean>comparing(
                    property -> !(property.value() instanceof Number))
            .thenComparing(NodeProperty::unit)
            .thenComparingDouble(property -> property.value() instanceof Number number ? number.doubleValue() : 0)
            .thenComparing(PropertyScale::label, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(PropertyScale::label);

    /** Returns nothing if there are no values. */
    static Optional<PropertyScale> of(PropertyColoring coloring, List<NodeProperty> values) {
        if (values.isEmpty()) {
            return Optional.empty();
        }
        String unit = values.get(0).unit();
        boolean comparable = values.stream()
                .allMatch(each -> each.value() instanceof Number && each.unit().equals(unit));
        return Optional.of(comparable ? range(coloring, unit, values) : classes(coloring.name(), values));
    }

    Rgba colorOf(NodeProperty property) {
        return colors.apply(property);
    }

    private static PropertyScale range(PropertyColoring coloring, String unit, List<NodeProperty> values) {
        DoubleSummaryStatistics all =
                values.stream().mapToDouble(PropertyScale::number).summaryStatistics();
        var range = new ColorLegend.Range(
                coloring.name(),
                unit,
                coloring.colorMap(),
                coloring.low().orElse(all.getMin()),
                coloring.high().orElse(all.getMax()));
        return new PropertyScale(range, property -> range.colorOf(number(property)));
    }

    private static double number(NodeProperty property) {
        return ((Number) property.value()).doubleValue();
    }

    private static PropertyScale classes(String title, List<NodeProperty> values) {
        Map<String, Rgba> byLabel = new HashMap<>();
        List<ColorLegend.Entry> entries = new ArrayList<>();
        var palette = new ClassPalette();
        values.stream()
                .distinct()
                .sorted(ORDER)
                .map(PropertyScale::label)
                .distinct()
                .forEachOrdered(label -> {
                    Rgba color = palette.next();
                    byLabel.put(label, color);
                    entries.add(new ColorLegend.Entry(label, color));
                });
        return new PropertyScale(
                new ColorLegend.Classes(title, entries), property -> requireNonNull(byLabel.get(label(property))));
    }

    private static String label(NodeProperty property) {
        String text = property.value().toString();
        if (property.value() instanceof Double number
                && Math.abs(number) < 1e15
                && (number == 0 || Math.abs(number) >= 1e-6)) {
            text = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return property.unit().isEmpty() ? text : text + " " + property.unit();
    }
}
