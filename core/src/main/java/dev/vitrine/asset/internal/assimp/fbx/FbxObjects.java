package dev.vitrine.asset.internal.assimp.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The objects of an FBX file, and the connections between them. */
final class FbxObjects {
    /** The identifier of the scene's root, which is no object. */
    static final long ROOT = 0;

    private final Map<Long, FbxRecord> byId = new LinkedHashMap<>();
    private final Map<String, FbxProperties> templates = new HashMap<>();
    private final Map<Long, List<Connection>> byTarget = new HashMap<>();

    /** An object that is connected to another, or to the {@code property} of another if that is not empty. */
    private record Connection(FbxRecord source, String property) {}

    FbxObjects(FbxRecord root) {
        root.children("Definitions")
                .flatMap(definitions -> definitions.children("ObjectType"))
                .forEach(type -> type.child("PropertyTemplate")
                        .ifPresent(template -> templates.put(type.text(0), new FbxProperties(template, null))));
        root.children("Objects")
                .flatMap(objects -> objects.children().stream())
                .forEach(object -> byId.put(object.id(0), object));
        root.children("Connections").flatMap(all -> all.children("C")).forEach(link -> {
            FbxRecord source = byId.get(link.id(1));
            if (source != null) {
                byTarget.computeIfAbsent(link.id(2), unused -> new ArrayList<>())
                        .add(new Connection(source, link.text(3)));
            }
        });
    }

    /** Returns what an object is within its class, such as {@code Mesh} for a {@code Geometry}. */
    static String kind(FbxRecord object) {
        return object.text(2);
    }

    /** Returns the objects of a class, such as {@code Model}. */
    List<FbxRecord> all(String type) {
        return byId.values().stream()
                .filter(object -> object.name().equals(type))
                .toList();
    }

    /** Returns the objects of a class that are connected to an object as a whole, in the file's order. */
    List<FbxRecord> sources(long target, String type) {
        return byTarget.getOrDefault(target, List.of()).stream()
                .filter(link -> link.property.isEmpty() && link.source.name().equals(type))
                .map(Connection::source)
                .toList();
    }

    /** Returns whether curves drive a property of an object. */
    boolean isAnimated(FbxRecord object, String property) {
        return byTarget.getOrDefault(object.id(0), List.of()).stream()
                .filter(link -> link.property.equals(property))
                .flatMap(link -> byTarget.getOrDefault(link.source.id(0), List.of()).stream())
                .flatMap(curve -> curve.source.children("KeyValueFloat"))
                .anyMatch(keys ->
                        Arrays.stream(keys.array(Integer.MAX_VALUE)).distinct().count() > 1);
    }

    FbxProperties properties(FbxRecord object) {
        return new FbxProperties(object, templates.get(object.name()));
    }
}
