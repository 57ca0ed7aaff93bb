package dev.vitrine.view.internal.panel;

import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PropertyRow;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists what some parts have in common. */
public final class PropertyRows {
    /** Enough for a tenth of a millimetre in survey coordinates, and too few for the noise of a double. */
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private static final Object VARIES = new Object();

    /** A file may give one name twice in a group. */
    private record Key(String group, String name, int repeat) {}

    private record Value(Object value, String unit) {}

    private PropertyRows() {}

    public static List<PropertyRow> of(List<SceneNode> parts) {
        if (parts.isEmpty()) {
            return List.of();
        }
        List<PropertyRow> rows = new ArrayList<>();
        SceneNode first = parts.get(0);
        if (parts.size() > 1) {
            rows.add(row("", Messages.get("properties.count"), new Value((long) parts.size(), "")));
        } else {
            rows.add(row("", Messages.get("properties.name"), new Value(NodeLabels.of(first), "")));
            if (!first.id().isEmpty()) {
                rows.add(row("", Messages.get("properties.id"), new Value(first.id(), "")));
            }
        }
        Map<String, List<PropertyRow>> groups = new LinkedHashMap<>();
        groups.put("", rows);
        shared(parts).forEach((key, value) -> groups.computeIfAbsent(
                        key.group(),
                        group -> new ArrayList<>(
                                List.of(new PropertyRow(PropertyRow.Kind.HEADING, "", group, "", "", ""))))
                .add(row(key.group(), key.name(), value)));
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private static Map<Key, Value> shared(List<SceneNode> parts) {
        Map<Key, Value> shared = values(parts.get(0));
        for (int i = 1; i < parts.size() && !shared.isEmpty(); i++) {
            Map<Key, Value> own = values(parts.get(i));
            shared.keySet().retainAll(own.keySet());
            shared.replaceAll((key, value) -> value.equals(own.get(key)) ? value : new Value(VARIES, ""));
        }
        return shared;
    }

    private static Map<Key, Value> values(SceneNode part) {
        Map<Key, Value> values = new LinkedHashMap<>();
        Map<Key, Integer> repeats = new HashMap<>();
        for (NodeProperty property : part.properties()) {
            int repeat = repeats.merge(new Key(property.group(), property.name(), 0), 1, Integer::sum);
            values.put(
                    new Key(property.group(), property.name(), repeat), new Value(property.value(), property.unit()));
        }
        return values;
    }

    private static PropertyRow row(String group, String name, Value value) {
        String shown = text(value.value());
        return new PropertyRow(
                value.value() instanceof Number ? PropertyRow.Kind.NUMBER : PropertyRow.Kind.TEXT,
                group,
                name,
                shown,
                value.value() instanceof Double number ? decimal(BigDecimal.valueOf(number)) : shown,
                value.unit());
    }

    /** Returns a value as the table shows it. */
    static String text(Object value) {
        if (value instanceof Double number) {
            return decimal(BigDecimal.valueOf(number).round(SHOWN_DIGITS));
        }
        if (value instanceof Boolean yes) {
            return yes ? Messages.get("properties.true") : Messages.get("properties.false");
        }
        return VARIES.equals(value) ? Messages.get("properties.varies") : value.toString();
    }

    private static String decimal(BigDecimal number) {
        BigDecimal digits = number.stripTrailingZeros();
        int magnitude = digits.precision() - digits.scale();
        return (magnitude > 15 || magnitude < -8 ? digits.toString() : digits.toPlainString())
                .replace('.', DecimalFormatSymbols.getInstance().getDecimalSeparator());
    }
}
