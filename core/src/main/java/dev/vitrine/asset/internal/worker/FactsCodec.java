package dev.vitrine.asset.internal.worker;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.FileFacts;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Sends or receives what a file says in words and numbers: its facts, and its nodes' properties. */
final class FactsCodec {
    private final Wire wire;
    private final ObjectTable<List<NodeProperty>> propertyLists;

    private enum Type {
        TEXT,
        FLAG,
        WHOLE,
        REAL,
        LIST,
        MAP
    }

    FactsCodec(Wire wire) {
        this.wire = wire;
        propertyLists = new ObjectTable<>(wire);
    }

    void putIdentity(SceneNode node) throws IOException {
        wire.putString(node.id());
        propertyLists.put(
                node.properties(),
                list -> wire.putList(list, property -> {
                    wire.putString(property.group());
                    wire.putString(property.name());
                    putValue(property.value());
                    wire.putString(property.unit());
                }));
    }

    void getIdentity(SceneNode node) throws IOException {
        String id = wire.getString();
        List<NodeProperty> properties = requireNonNull(propertyLists.get(() -> List.copyOf(wire.getList(
                () -> new NodeProperty(wire.getString(), wire.getString(), getValue(), wire.getString())))));
        // A node with neither stays small.
        if (!id.isEmpty() || !properties.isEmpty()) {
            node.setId(id).setProperties(properties);
        }
    }

    void put(FileFacts facts, Wire.ItemWriter<SceneNode> nodes, Wire.ItemWriter<PbrMaterial> materials)
            throws IOException {
        wire.putList(facts.warnings(), wire::putString);
        wire.putList(facts.missingTextures(), wire::putString);
        wire.putList(Stream.ofNullable(facts.unit()).toList(), wire::putEnums);
        putMap(facts.details());
        var open = new ArrayDeque<>(List.of(facts.former().root()));
        while (!open.isEmpty()) {
            wire.putList(open.remove().children(), part -> {
                wire.putString(part.name());
                wire.putList(part.nodes(), nodes);
                Matrix4d transform = part.transform(new Matrix4d());
                boolean moved = !transform.equals(new Matrix4d());
                wire.putList(moved ? List.of(transform) : List.<Matrix4d>of(), wire::putMatrix);
                open.add(part);
            });
        }
        wire.putList(facts.former().materials(), material -> {
            wire.putString(material.name());
            wire.putList(material.now(), materials);
        });
    }

    FileFacts get(Wire.ItemReader<SceneNode> nodes, Wire.ItemReader<PbrMaterial> materials) throws IOException {
        List<String> warnings = List.copyOf(wire.getList(wire::getString));
        List<String> missingTextures = List.copyOf(wire.getList(wire::getString));
        List<ModelUnit> unit = wire.getList(() -> wire.getEnum(ModelUnit.values()));
        Map<String, Object> details = getMap();
        var former = new FormerTree();
        var open = new ArrayDeque<>(List.of(former.root()));
        while (!open.isEmpty()) {
            FormerTree.Part parent = open.remove();
            open.addAll(wire.getList(() -> {
                FormerTree.Part part = parent.add(wire.getString(), wire.getList(nodes));
                wire.getList(wire::getMatrix).forEach(part::setTransform);
                return part;
            }));
        }
        for (int i = wire.getInt(); i > 0; i--) {
            former.addMaterial(wire.getString(), wire.getList(materials));
        }
        return new FileFacts(warnings, missingTextures, unit.isEmpty() ? null : unit.get(0), details, former);
    }

    private void putValue(Object value) throws IOException {
        if (value instanceof Boolean flag) {
            wire.putEnums(Type.FLAG);
            wire.putFlag(flag);
        } else if (value instanceof Long whole) {
            wire.putEnums(Type.WHOLE);
            wire.putLong(whole);
        } else if (value instanceof Double real) {
            wire.putEnums(Type.REAL);
            wire.putDoubles(real);
        } else if (value instanceof List<?> list) {
            wire.putEnums(Type.LIST);
            wire.putList(list, this::putValue);
        } else if (value instanceof Map<?, ?> map) {
            wire.putEnums(Type.MAP);
            putMap(map);
        } else {
            wire.putEnums(Type.TEXT);
            wire.putString((String) value);
        }
    }

    private Object getValue() throws IOException {
        return switch (wire.getEnum(Type.values())) {
            case TEXT -> wire.getString();
            case FLAG -> wire.getFlag();
            case WHOLE -> wire.getLong();
            case REAL -> wire.getDouble();
            case LIST -> List.copyOf(wire.getList(this::getValue));
            case MAP -> getMap();
        };
    }

    private void putMap(Map<?, ?> map) throws IOException {
        wire.putList(map.entrySet(), entry -> {
            wire.putString((String) entry.getKey());
            putValue(entry.getValue());
        });
    }

    private Map<String, Object> getMap() throws IOException {
        var map = new LinkedHashMap<String, Object>();
        for (int i = wire.getInt(); i > 0; i--) {
            map.put(wire.getString(), getValue());
        }
        return Collections.unmodifiableMap(map);
    }
}
