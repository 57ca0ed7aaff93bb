package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Writes out the parts as scene nodes, which share their geometry and materials. */
final class SceneBuilder {
    private final ModelBuilder model;
    private final List<Map.Entry<X3dNode, SceneNode>> lights = new ArrayList<>();

    private SceneBuilder(ModelBuilder model) {
        this.model = model;
    }

    /** Adds a part to the model's root, and returns its node. A part's children are its node's, in the same order. */
    static SceneNode build(Part top, ModelBuilder model) {
        Limits.require(top.size(), Limits.NODES, "or more nodes when each USE is written out");
        model.reserveMemory(top.size() * MemoryBudget.NODE_BYTES);
        var builder = new SceneBuilder(model);
        SceneNode node = builder.node(top, 1);
        model.root().add(node);
        builder.addLights();
        return node;
    }

    private SceneNode node(Part part, int depth) {
        Limits.require(depth, Limits.NESTING, "levels of nodes");
        var node = new SceneNode(part.name()).setTransform(part.transform());
        if (!part.properties().isEmpty()) {
            node.setProperties(part.properties());
        }
        Part.Surface surface = part.surface();
        if (surface != null) {
            node.setGeometry(surface.geometry()).setMaterial(surface.material());
        }
        X3dNode source = part.source();
        if (source != null && source.type().endsWith("Light")) {
            lights.add(Map.entry(source, node));
        } else if (source != null && source.type().endsWith("Viewpoint")) {
            model.addCamera(Viewpoints.camera(source, node));
        }
        for (Part child : part.children()) {
            node.add(node(child, depth + 1));
        }
        return node;
    }

    private void addLights() {
        Bounds3 bounds = lights.isEmpty() ? Bounds3.EMPTY : model.root().bounds();
        if (!bounds.isEmpty()) {
            Vector3d middle = bounds.center(new Vector3d());
            lights.forEach(light ->
                    light.getValue().setLight(Lights.of(light.getKey(), light.getValue(), middle, lights.size())));
        }
    }
}
