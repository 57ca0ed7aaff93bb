package dev.vitrine.asset.internal.write;

import dev.vitrine.asset.ModelOutput;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A geometry that shows, and where.
 *
 * @param material the node's, with its appearance's colour and opacity
 * @param colors those of the vertices; none if the appearance replaces them
 * @param world from the node's space to the world's
 */
record ShownMesh(SceneNode node, Geometry geometry, PbrMaterial material, FloatBuffer colors, Matrix4dc world) {
    private static final PbrMaterial PLAIN = new PbrMaterial();

    /** Lists what is visible at and below a node, in the tree's order. */
    static List<ShownMesh> below(SceneNode top, ModelOutput output) throws IOException {
        var meshes = new ArrayList<ShownMesh>();
        var open = new ArrayDeque<>(List.of(Map.entry(top, top.worldTransform(new Matrix4d()))));
        Map<Map.Entry<PbrMaterial, NodeAppearance>, PbrMaterial> painted = new HashMap<>();
        int contents = 0;
        while (!open.isEmpty()) {
            Map.Entry<SceneNode, Matrix4d> next = open.pop();
            SceneNode node = next.getKey();
            if (!node.isVisible()) {
                continue;
            }
            Geometry geometry = node.geometry();
            if (geometry != null) {
                NodeAppearance look = node.effectiveAppearance();
                PbrMaterial own = Objects.requireNonNullElse(node.material(), PLAIN);
                PbrMaterial material = painted.computeIfAbsent(Map.entry(own, look), any -> painted(own, look));
                FloatBuffer colors = look.color() == null ? geometry.colors() : FloatBuffer.allocate(0);
                meshes.add(new ShownMesh(node, geometry, material, colors, next.getValue()));
                if (look.isGhosted() || look.isHighlighted()) {
                    output.warn("Ghosted and highlighted parts are written as they look without that.");
                }
            }
            contents += node.content() == null ? 0 : 1;
            List<SceneNode> children = node.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                Matrix4d local = children.get(i).transform(new Matrix4d());
                open.push(Map.entry(children.get(i), next.getValue().mul(local, local)));
            }
        }
        if (meshes.isEmpty()) {
            throw new IOException("there are no visible triangles, lines or points to write");
        }
        if (contents > 0) {
            output.warn("Nodes whose content is no mesh are left out: " + contents + ".");
        }
        return meshes;
    }

    private static PbrMaterial painted(PbrMaterial own, NodeAppearance look) {
        Rgba color = look.color();
        if (color == null && look.opacity() == 1) {
            return own;
        }
        PbrMaterial copy = own.copy();
        if (color != null) {
            copy.setTexture(PbrMaterial.Slot.BASE_COLOR, null).setEmissive(Rgba.BLACK);
        }
        double share = look.opacity() * (color == null ? 1 : color.alpha());
        double alpha = own.alphaMode() == PbrMaterial.AlphaMode.OPAQUE
                ? 1
                : own.baseColor().alpha();
        return copy.setBaseColor(
                        Objects.requireNonNullElse(color, own.baseColor()).withAlpha(share * alpha))
                .setAlphaMode(share < 1 ? PbrMaterial.AlphaMode.BLEND : own.alphaMode());
    }

    static long count(List<ShownMesh> meshes, Geometry.Primitive kind) {
        return meshes.stream()
                .map(ShownMesh::geometry)
                .filter(each -> each.primitive() == kind)
                .mapToLong(Geometry::primitiveCount)
                .sum();
    }

    /** Returns whether a skin or morph targets move its vertices. */
    boolean isDeformed() {
        return (node.skin() != null && geometry.influences() > 0)
                || (!geometry.morphTargets().isEmpty() && node.morphWeights().length > 0);
    }

    /** Returns the name of its node, or else of the nearest one above that has a name. */
    String name() {
        return Stream.iterate(node, Objects::nonNull, SceneNode::parent)
                .map(SceneNode::name)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("");
    }

    /** Returns what is drawn at a vertex: its own colour times the material's. */
    Rgba color(int vertex) {
        Rgba base = material.baseColor();
        float alpha = material.alphaMode() == PbrMaterial.AlphaMode.OPAQUE ? 1 : base.alpha();
        return colors.limit() == 0
                ? base.withAlpha(alpha)
                : new Rgba(
                        base.red() * fraction(colors.get(vertex * 4)),
                        base.green() * fraction(colors.get(vertex * 4 + 1)),
                        base.blue() * fraction(colors.get(vertex * 4 + 2)),
                        alpha
                                * (material.alphaMode() == PbrMaterial.AlphaMode.OPAQUE
                                        ? 1
                                        : fraction(colors.get(vertex * 4 + 3))));
    }

    /** Clamps to between 0 and 1, and makes 0 of NaN. */
    static float fraction(float value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
