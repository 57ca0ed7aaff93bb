package dev.vitrine.cad.internal.ifc.property;

import dev.vitrine.scene.NodeProperty;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Makes properties, and shares equal ones and their strings, of which a large file has millions. Any thread may call. */
final class PropertyPool {
    private final Map<String, String> strings = new ConcurrentHashMap<>();
    private final Map<NodeProperty, NodeProperty> properties = new ConcurrentHashMap<>();

    NodeProperty of(String group, String name, Object value, String unit) {
        NodeProperty known = properties.get(new NodeProperty(group, name, value, unit));
        if (known != null) {
            return known;
        }
        var made = new NodeProperty(
                share(group), share(name), value instanceof String text ? share(text) : value, share(unit));
        return Objects.requireNonNullElse(properties.putIfAbsent(made, made), made);
    }

    private String share(String text) {
        return Objects.requireNonNullElse(strings.putIfAbsent(text, text), text);
    }
}
