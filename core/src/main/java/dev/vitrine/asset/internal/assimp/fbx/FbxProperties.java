package dev.vitrine.asset.internal.assimp.fbx;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The properties of an FBX object: those that it states, and behind them those of its class's template. */
final class FbxProperties {
    /** A property's name, type, label and flags come before its values. */
    static final int FIRST_VALUE = 4;

    private final Map<String, FbxRecord> stated = new LinkedHashMap<>();
    private final @Nullable FbxProperties template;

    FbxProperties(FbxRecord owner, @Nullable FbxProperties template) {
        this.template = template;
        owner.children("Properties70")
                .flatMap(block -> block.children("P"))
                .forEach(property -> stated.putIfAbsent(property.text(0), property));
    }

    Collection<FbxRecord> stated() {
        return stated.values();
    }

    boolean states(String name) {
        return stated.containsKey(name);
    }

    private @Nullable FbxRecord find(String name) {
        return states(name) || template == null ? stated.get(name) : template.find(name);
    }

    double number(String name, double fallback) {
        FbxRecord property = find(name);
        return property == null || !Double.isFinite(property.number(FIRST_VALUE))
                ? fallback
                : property.number(FIRST_VALUE);
    }

    /** Returns three numbers, which may not be finite, or three times the fallback. */
    Vector3d vector(String name, double fallback) {
        FbxRecord property = find(name);
        return property == null
                ? new Vector3d(fallback)
                : new Vector3d(
                        property.number(FIRST_VALUE),
                        property.number(FIRST_VALUE + 1),
                        property.number(FIRST_VALUE + 2));
    }
}
