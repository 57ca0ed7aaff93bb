package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the tree and the materials that release 0.1 made of an XML file through Assimp, so that saved scenes keep their
 * edits. That tree had no node for a group's only shape, and unnamed ones behind the groups for several.
 */
final class FormerParts {
    private static final Set<String> GROUPS = Set.of("Group", "StaticGroup", "Transform", "Switch", "Inline");

    private final Set<Part> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The groups that are open. Assimp closed one more after each USE of a group. */
    private final Deque<Group> open = new ArrayDeque<>();

    /** Shapes with no appearance had the first material of the file. */
    private @Nullable X3dNode firstDressed;

    private record Shape(Part.Surface surface, SceneNode node) {}

    private record Group(FormerTree.Part part, List<Group> groups, List<Shape> shapes) {
        static Group under(FormerTree.Part parent, String name, Part now, SceneNode node) {
            return new Group(
                    parent.add(name, List.of(node)).setTransform(now.transform()),
                    new ArrayList<>(0),
                    new ArrayList<>(1));
        }
    }

    private FormerParts() {}

    static void fill(FormerTree tree, Part top, SceneNode node) {
        var former = new FormerParts();
        Group root = Group.under(tree.root(), top.name(), top, node);
        former.open.push(root);
        former.addContent(top, node, true);
        former.addShapesAndMaterials(tree, root);
    }

    private void addContent(Part part, SceneNode node, boolean spelledOut) {
        if (part.surface() != null) {
            addShape(part.surface(), node);
            return;
        }
        List<SceneNode> nodes = node.children();
        for (int i = 0; i < nodes.size() && !open.isEmpty(); i++) {
            Part child = part.children().get(i);
            if (child.type().equals("Shape")) {
                addContent(child, nodes.get(i), spelledOut);
            } else if (GROUPS.contains(child.type())) {
                addGroup(child, nodes.get(i), spelledOut);
            } else if (child.type().endsWith("Light") && !child.name().isEmpty()) {
                open.element().part.add(child.name(), List.of(nodes.get(i)));
            }
        }
    }

    private void addGroup(Part part, SceneNode node, boolean spelledOut) {
        Group parent = open.element();
        Group group = Group.under(
                parent.part, part.source() == null ? "" : part.source().name(), part, node);
        parent.groups.add(group);
        boolean inline = part.type().equals("Inline");
        if (inline) {
            var file = new Group(group.part.add("", List.of(node)), new ArrayList<>(), new ArrayList<>());
            group.groups.add(file);
            group = file;
        }
        boolean isUse = !seen.add(part);
        open.push(group);
        addContent(part, node, spelledOut && !isUse && !inline);
        open.poll();
        if (isUse && spelledOut) {
            open.poll();
        }
    }

    private void addShape(Part.Surface surface, SceneNode node) {
        open.element().shapes.add(new Shape(surface, node));
        if (firstDressed == null && surface.shape().node("appearance") != null) {
            firstDressed = surface.shape();
        }
    }

    /** Goes level by level, which is the order of a model's materials. */
    private void addShapesAndMaterials(FormerTree tree, Group root) {
        var materials = new LinkedHashMap<List<Object>, Set<PbrMaterial>>();
        var keys = new IdentityHashMap<Part.Surface, List<Object>>();
        var queue = new ArrayDeque<>(List.of(root));
        for (Group group = queue.poll(); group != null; group = queue.poll()) {
            queue.addAll(group.groups);
            for (Shape shape : group.shapes) {
                if (group.shapes.size() > 1) {
                    queue.add(new Group(group.part.add("", List.of(shape.node)), List.of(), List.of(shape)));
                } else {
                    materials
                            .computeIfAbsent(
                                    keys.computeIfAbsent(shape.surface, this::materialKey),
                                    unused -> new LinkedHashSet<>())
                            .add(shape.surface.material());
                }
            }
        }
        materials.values().forEach(now -> tree.addMaterial(firstDressed == null ? "default" : "", List.copyOf(now)));
    }

    /** Materials had no names, and were one if their values were equal. */
    private List<Object> materialKey(Part.Surface surface) {
        var key = new ArrayList<Object>(List.of(surface.geometry().colors().hasRemaining()));
        X3dNode shape = surface.shape().node("appearance") == null ? firstDressed : surface.shape();
        X3dNode appearance = shape == null ? null : shape.node("appearance");
        if (appearance != null) {
            for (X3dNode material : appearance.nodes("material")) {
                key.addAll(List.of(
                        material.vector("diffuseColor", 0.8, 0.8, 0.8),
                        material.vector("emissiveColor", 0, 0, 0),
                        material.vector("specularColor", 0, 0, 0),
                        material.number("ambientIntensity", 0.2),
                        material.number("shininess", 0.2),
                        material.number("transparency", 0)));
            }
            appearance.nodes("texture").forEach(texture -> key.add(texture.strings("url")));
            appearance.nodes("textureTransform").forEach(transform -> key.add(Transforms.ofTexture(transform)));
        }
        return key;
    }
}
