package dev.vitrine.asset.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node's id and properties as glTF's {@code extras}. Ours are a list under the key {@code vitrine}, which keeps their
 * order, groups and units. In anyone else's, a member that is an object is a group, and any other is a property.
 */
public final class GltfExtras {
    private static final String OURS = "vitrine";

    private GltfExtras() {}

    /** Gives a glTF node or scene the extras of a node. */
    public static void write(SceneNode node, JsonObject owner) {
        var ours = new JsonObject();
        if (!node.id().isEmpty()) {
            ours.addProperty("id", node.id());
        }
        var list = new JsonArray();
        for (NodeProperty property : node.properties()) {
            var item = new JsonObject();
            item.addProperty("group", property.group());
            item.addProperty("name", property.name());
            Object value = property.value();
            item.add(
                    "value",
                    value instanceof Number number
                            ? new JsonPrimitive(number)
                            : value instanceof Boolean flag
                                    ? new JsonPrimitive(flag)
                                    : new JsonPrimitive((String) value));
            if (!property.unit().isEmpty()) {
                item.addProperty("unit", property.unit());
            }
            list.add(item);
        }
        if (!list.isEmpty()) {
            ours.add("properties", list);
        }
        if (!ours.isEmpty()) {
            var extras = new JsonObject();
            extras.add(OURS, ours);
            owner.add("extras", extras);
        }
    }

    /** Adds what some extras say to a node. They may be any JSON. */
    public static void read(JsonElement extras, SceneNode node) {
        if (extras.isJsonNull()) {
            return;
        }
        var properties = new ArrayList<>(node.properties());
        Map<String, JsonElement> members =
                extras instanceof JsonObject object ? object.asMap() : Map.of("extras", extras);
        members.forEach((key, member) -> {
            if (key.equals(OURS) && member instanceof JsonObject ours) {
                node.setId(text(ours, "id"));
                readOurs(ours.get("properties"), properties);
            } else if (member instanceof JsonObject group) {
                group.asMap().forEach((name, value) -> properties.add(new NodeProperty(key, name, value(value))));
            } else {
                properties.add(new NodeProperty("", key, value(member)));
            }
        });
        node.setProperties(properties);
    }

    private static void readOurs(@Nullable JsonElement list, List<NodeProperty> dest) {
        for (JsonElement each : list instanceof JsonArray array ? array : new JsonArray()) {
            if (each instanceof JsonObject item && item.has("value")) {
                dest.add(new NodeProperty(
                        text(item, "group"), text(item, "name"), value(item.get("value")), text(item, "unit")));
            }
        }
    }

    private static String text(JsonObject owner, String key) {
        return owner.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    /** What is no text, truth value or number stays JSON. */
    private static Object value(JsonElement json) {
        if (!(json instanceof JsonPrimitive value)) {
            return json.isJsonNull() ? "" : json.toString();
        } else if (value.isBoolean()) {
            return value.getAsBoolean();
        } else if (value.isNumber() && value.getAsString().matches("-?\\d{1,18}")) {
            return value.getAsLong();
        }
        return value.isNumber() && Double.isFinite(value.getAsDouble())
                ? (Object) value.getAsDouble()
                : value.getAsString();
    }
}
