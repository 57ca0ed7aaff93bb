package dev.vitrine.draw.internal;

import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.gpu.internal.shader.ShaderSubscriptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The shaders that one pass's pipelines were built from, and whether one of them has been reloaded since. */
final class LinkedShaders {
    private final ShaderSubscriptions subscriptions;
    private final List<Linked> linked = new ArrayList<>();

    private record Linked(ShaderState shader, long reloads) {}

    LinkedShaders(ShaderSubscriptions subscriptions) {
        this.subscriptions = subscriptions;
    }

    /** Comes before the shader is compiled, so that the view hears of the save that mends an error. */
    void add(ShaderState shader) {
        subscriptions.use(shader);
        for (int i = 0; i < linked.size(); i++) {
            if (linked.get(i).shader() == shader) {
                return;
            }
        }
        linked.add(new Linked(shader, shader.reloads()));
    }

    void retainAll(Set<ShaderState> shaders) {
        linked.removeIf(one -> !shaders.contains(one.shader()));
    }

    /** Tells the view that this frame uses them all. */
    void subscribe() {
        for (int i = 0; i < linked.size(); i++) {
            subscriptions.use(linked.get(i).shader());
        }
    }

    boolean anyReloaded() {
        for (int i = 0; i < linked.size(); i++) {
            if (linked.get(i).reloads() != linked.get(i).shader().reloads()) {
                return true;
            }
        }
        return false;
    }
}
