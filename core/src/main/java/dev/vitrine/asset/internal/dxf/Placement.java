package dev.vitrine.asset.internal.dxf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.dxf.drawing.Colors;
import dev.vitrine.asset.internal.dxf.drawing.Insert;
import dev.vitrine.asset.internal.dxf.drawing.Layer;
import dev.vitrine.asset.internal.dxf.drawing.Style;
import dev.vitrine.scene.SceneNode;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a block, or the model space. It gets a node under each layer on which it has shared geometry.
 *
 * @param style the insert's, resolved
 * @param frozen the outermost frozen layer that an insert on the way here is on
 */
record Placement(
        @Nullable Placement parent,
        @Nullable Insert insert,
        Matrix4dc local,
        Matrix4dc world,
        Style style,
        @Nullable Layer frozen,
        Map<Layer, SceneNode> nodes) {
    /** Stands a drawing upright. The vertices are turned, since a node's rotation is too coarse for survey coordinates. */
    static final Matrix4dc Y_UP = new Matrix4d(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1);

    static Placement ofModelSpace(Layer zero) {
        var style = new Style(zero, Colors.FOREGROUND, Colors.OPAQUE);
        return new Placement(null, null, new Matrix4d(), new Matrix4d(), style, null, new HashMap<>());
    }

    Placement inner(Insert inner, long copy) {
        Matrix4d transform = inner.transform(copy);
        Style resolved = inner.style().resolve(style);
        Layer hiding = frozen == null && resolved.layer().isFrozen() ? resolved.layer() : frozen;
        return new Placement(
                this, inner, transform, world.mul(transform, new Matrix4d()), resolved, hiding, new HashMap<>());
    }

    /** Returns how an entity shows here. All of a frozen insert goes to its layer, and is hidden and shown with it. */
    Style shown(Style entity) {
        Style resolved = entity.resolve(style);
        return frozen == null ? resolved : new Style(frozen, resolved.color(), resolved.opacity());
    }

    /** Adds a node on a layer, at a point of the block. Its position makes up for the rounded rotations above it. */
    void add(SceneNode child, Vector3dc point, Layer layer, ModelBuilder model) {
        SceneNode node = node(layer, model);
        Vector3d position = Y_UP.transformPosition(world.transformPosition(point, new Vector3d()));
        node.worldTransform(new Matrix4d()).invertAffine().transformPosition(position);
        node.add(child.setPosition(position.isFinite() ? position : Y_UP.transformPosition(point, position)));
    }

    /** Returns its node on a layer, which it makes at first. That of the model space is the layer's own. */
    private SceneNode node(Layer layer, ModelBuilder model) {
        SceneNode node = nodes.get(layer);
        if (node == null) {
            model.reserveMemory(MemoryBudget.NODE_BYTES);
            if (parent == null || insert == null) {
                node = new SceneNode(layer.name()).setVisible(layer.isVisible());
            } else {
                Matrix4d upright = Y_UP.mul(local, new Matrix4d()).mul(Y_UP.transpose(new Matrix4d()));
                node = new SceneNode(insert.name()).setTransform(upright).setProperties(insert.attributes());
                parent.add(node, local.getTranslation(new Vector3d()), layer, model);
            }
            nodes.put(layer, node);
        }
        return node;
    }
}
