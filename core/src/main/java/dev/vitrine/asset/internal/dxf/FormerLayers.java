package dev.vitrine.asset.internal.dxf;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.dxf.drawing.Drawing;
import dev.vitrine.asset.internal.dxf.drawing.Layer;
import dev.vitrine.asset.internal.dxf.groups.Groups;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Describes the tree that scene files of release 0.1 name parts by. Under a node {@code <DXF_ROOT>} it had one for each
 * spelling of a layer's name, unless there was only one, and under that an unnamed node each for lines and triangles if
 * there were both. Entities in blocks stayed on the layer that they named. All had one material, and a drawing far from zero
 * had an unnamed node on top.
 */
final class FormerLayers {
    private static final Set<String> READ_KINDS = Set.of("3DFACE", "3DLINE", "LINE", "POLYLINE");
    private static final Set<String> PLACED_KINDS = Set.of("3DFACE", "INSERT", "LINE", "VERTEX");
    private static final int POLYFACE_MESH = 64;

    private final Drawing drawing;
    private final LocalOrigin origin = new LocalOrigin();

    /** For each spelling of a layer's name, the primitives that it had, paper space's among them. */
    private final Map<String, Set<Primitive>> spellings = new LinkedHashMap<>();

    private final Map<Layer, List<SceneNode>> byNamedLayer = new HashMap<>();

    /** The layers that have given nodes to others, or got some from them. */
    private final Set<Layer> mixed = new HashSet<>();

    FormerLayers(Drawing drawing) {
        this.drawing = drawing;
    }

    /** Takes an entity of a block, or of the ENTITIES section. */
    void note(String kind, Groups entity, boolean inBlock) {
        if (!inBlock && PLACED_KINDS.contains(kind)) {
            for (int axis = 0; axis < 3; axis++) {
                origin.relative(axis, entity.number(10 * (axis + 1), Double.NaN));
            }
        }
        if (READ_KINDS.contains(kind)) {
            boolean faces = kind.equals("3DFACE") || (kind.equals("POLYLINE") && entity.flag(70, POLYFACE_MESH));
            spellings
                    .computeIfAbsent(entity.text(8), unused -> EnumSet.noneOf(Primitive.class))
                    .add(faces ? Primitive.TRIANGLES : Primitive.LINES);
        }
    }

    /** Takes a node with geometry, whose entities name one layer and show on another or the same. */
    void add(Layer named, Layer shown, SceneNode node) {
        byNamedLayer.computeIfAbsent(named, unused -> new ArrayList<>()).add(node);
        if (named != shown) {
            mixed.add(named);
            mixed.add(shown);
        }
    }

    void describe(Map<Layer, SceneNode> layerNodes, List<PbrMaterial> materials, FormerTree tree) {
        List<SceneNode> all = drawing.layers().stream()
                .map(layerNodes::get)
                .filter(Objects::nonNull)
                .toList();
        tree.addMaterial("default", materials);
        spellings.keySet().removeIf(name -> !byNamedLayer.containsKey(drawing.layer(name)));
        FormerTree.Part parent = tree.root();
        Vector3d far = origin.get();
        if (far.lengthSquared() > 0) {
            parent = parent.add("", all).setTransform(new Matrix4d().translation(far.x, far.z, -far.y));
        }
        FormerTree.Part root = parent.add("<DXF_ROOT>", all).setTransform(Placement.Y_UP);
        // The release missed some entities, so it may have seen only one of several layers.
        if (spellings.size() == 1 || !spellings.containsKey("")) {
            addPrimitives(root, spellings.keySet());
        }
        for (String name : spellings.keySet()) {
            Layer layer = drawing.layer(name);
            SceneNode whole = mixed.contains(layer) ? null : layerNodes.get(layer);
            addPrimitives(root.add(name, whole == null ? nodes(name) : List.of(whole)), Set.of(name));
        }
    }

    private List<SceneNode> nodes(String layer) {
        return byNamedLayer.getOrDefault(drawing.layer(layer), List.of());
    }

    private void addPrimitives(FormerTree.Part parent, Set<String> layers) {
        for (Primitive primitive : List.of(Primitive.LINES, Primitive.TRIANGLES)) {
            if (layers.stream()
                    .anyMatch(name -> requireNonNull(spellings.get(name)).contains(primitive))) {
                parent.add(
                        "",
                        layers.stream()
                                .flatMap(name -> nodes(name).stream())
                                .filter(node -> requireNonNull(node.geometry()).primitive() == primitive)
                                .distinct()
                                .toList());
            }
        }
    }
}
