package dev.vitrine.document.internal.world;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One property of a model's nodes: the values put in place of their own, and their own to go back to. */
final class PropertyOverrides<T> {
    private final Function<SceneNode, T> get;
    private final BiConsumer<SceneNode, T> set;
    private final Map<SceneNode, T> originals = new HashMap<>();
    private Map<SceneNode, T> applied = Map.of();

    PropertyOverrides(Function<SceneNode, T> get, BiConsumer<SceneNode, T> set) {
        this.get = get;
        this.set = set;
    }

    boolean differsFrom(Map<SceneNode, T> wanted) {
        return !applied.equals(wanted);
    }

    /** Gives these nodes these values, and all others their own. */
    void apply(Map<SceneNode, T> wanted) {
        for (SceneNode node : applied.keySet()) {
            if (!wanted.containsKey(node)) {
                set.accept(node, requireNonNull(originals.remove(node)));
            }
        }
        wanted.forEach((node, value) -> {
            originals.computeIfAbsent(node, get);
            if (!value.equals(applied.get(node))) {
                set.accept(node, value);
            }
        });
        applied = wanted;
    }

    /** Returns the value that the model's file gives a node. */
    T original(SceneNode node) {
        T original = originals.get(node);
        return original != null ? original : get.apply(node);
    }
}
