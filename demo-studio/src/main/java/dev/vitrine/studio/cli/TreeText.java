package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A model's nodes, with their ids and properties, for {@code info --tree}. A tree may be thousands of levels deep. */
final class TreeText {
    private TreeText() {}

    /** Walks a tree in its order, calling back before and after each node's children. */
    private static void walk(SceneNode top, ObjIntConsumer<SceneNode> enter, Runnable leave) {
        var open = new ArrayDeque<>(List.of(List.of(top).iterator()));
        while (!open.isEmpty()) {
            if (open.getFirst().hasNext()) {
                SceneNode node = open.getFirst().next();
                enter.accept(node, open.size() - 1);
                open.push(node.children().iterator());
            } else {
                open.pop();
                if (!open.isEmpty()) {
                    leave.run();
                }
            }
        }
    }

    static String json(SceneNode top) {
        var text = new StringBuilder();
        walk(
                top,
                (node, depth) -> {
                    var properties = new JsonArray();
                    node.properties().forEach(property -> properties.add(json(property)));
                    text.append(depth == 0 || text.charAt(text.length() - 1) == '[' ? "" : ",")
                            .append("{\"name\":")
                            .append(Json.of(node.name()))
                            .append(",\"id\":")
                            .append(Json.of(node.id()))
                            .append(",\"visible\":")
                            .append(node.isVisible())
                            .append(",\"properties\":")
                            .append(properties)
                            .append(",\"children\":[");
                },
                () -> text.append("]}"));
        return text.toString();
    }

    private static JsonObject json(NodeProperty property) {
        var item = new JsonObject();
        item.addProperty("group", property.group());
        item.addProperty("name", property.name());
        item.add("value", Json.of(property.value()));
        item.addProperty("unit", property.unit().isEmpty() ? null : property.unit());
        return item;
    }

    static List<String> lines(SceneNode top) {
        var lines = new ArrayList<String>();
        walk(
                top,
                (node, depth) -> {
                    String indent = "  ".repeat(depth);
                    lines.add(indent + (node.name().isEmpty() ? "(no name)" : node.name()) + " [" + node.id() + "]"
                            + (node.isVisible() ? "" : " hidden"));
                    for (NodeProperty property : node.properties()) {
                        String group = property.group().isEmpty() ? "" : property.group() + " / ";
                        lines.add((indent + "  - " + group + property.name() + ": " + property.value() + " "
                                        + property.unit())
                                .stripTrailing());
                    }
                },
                () -> {});
        // A file's text must not steer the terminal.
        lines.replaceAll(line -> line.replaceAll("\\p{Cc}", " "));
        return lines;
    }
}
