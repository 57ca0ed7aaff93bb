package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3dc;

/** Gives nodes what they show: meshes, instances, skins, lights, cameras and the materials of variants. */
final class GltfContent {
    private final GltfFile file;
    private final GltfNodes nodes;
    private final GltfMeshes meshes;
    private final List<ModelCamera> cameras = new ArrayList<>();
    private final GltfMaterials materials;
    private final ModelBuilder model;
    private final Map<Integer, JointSkin> skins = new HashMap<>();
    private final Map<String, List<Part>> parts = new HashMap<>();
    private final Map<SceneNode, List<SceneNode>> morphing = new HashMap<>();
    private final Map<Integer, Map<SceneNode, PbrMaterial>> variantMaterials = new HashMap<>();
    private long added;

    private record Part(
            Geometry geometry,
            Vector3dc origin,
            PbrMaterial material,
            Map<Integer, PbrMaterial> variants,
            int lastJoint) {}

    GltfContent(GltfFile file, GltfNodes nodes, ModelBuilder model) {
        this.file = file;
        this.nodes = nodes;
        this.model = model;
        meshes = new GltfMeshes(file, model);
        materials = new GltfMaterials(file, new TextureCache(model));
    }

    /** Reads it all, once it is known to fit the budget together with what {@code sizes} holds already. */
    void read(GltfSizes sizes) {
        Json all = file.document.get("meshes");
        var used = new TreeSet<Integer>();
        nodes.forEach((source, node) -> {
            if (source.get("mesh").exists()) {
                used.add(all.indexOf(source.get("mesh")));
                sizes.addInstances(source);
            }
        });
        List<Json> primitives = used.stream()
                .flatMap(index -> all.at(index).get("primitives").items().stream())
                .toList();
        primitives.forEach(sizes::addPrimitive);
        sizes.requireRoom(file.budget, materials.pictureBytes(primitives));
        materials.prefetch(primitives);
        model.progress(ImportMonitor.PARSED);
        nodes.forEach((source, node) -> {
            Json light = source.extension("KHR_lights_punctual").get("light");
            if (light.exists()) {
                node.setLight(light(file.document
                        .extension("KHR_lights_punctual")
                        .get("lights")
                        .at(light)));
            }
            if (source.get("mesh").exists()) {
                addMesh(source, all.at(source.get("mesh")), node);
            }
            if (source.get("camera").exists()) {
                addCamera(source.get("camera"), node);
            }
        });
        for (int i = 0; i < variantNames().size(); i++) {
            model.addVariant(new MaterialVariant(
                    variantNames().at(i).get("name").text("Variant " + i), variantMaterials.getOrDefault(i, Map.of())));
        }
        cameras.forEach(model::addCamera);
        if (!nodes.scenes.isEmpty()) {
            model.setScenes(nodes.scenes, nodes.defaultScene);
        }
    }

    private Json variantNames() {
        return file.document.extension(GltfMaterials.VARIANTS).get("variants");
    }

    private Map<Integer, PbrMaterial> variants(Json primitive) {
        var found = new HashMap<Integer, PbrMaterial>();
        for (Json mapping : GltfMaterials.mappings(primitive)) {
            mapping.get("variants")
                    .items()
                    .forEach(variant -> found.put(
                            variantNames().indexOf(variant),
                            materials.of(mapping).material()));
        }
        return found;
    }

    /** A model shows without its cameras, so a bad one is only a warning. */
    private void addCamera(Json reference, SceneNode node) {
        try {
            Json source = file.document.get("cameras").at(reference);
            String name = source.get("name").text(node.name().isEmpty() ? "Camera " + cameras.size() : node.name());
            cameras.add(
                    source.get("type").text("").equals("orthographic")
                            ? ModelCamera.orthographic(
                                    name,
                                    node,
                                    2
                                            * Math.abs(source.get("orthographic")
                                                    .get("ymag")
                                                    .number(0)))
                            : ModelCamera.perspective(
                                    name,
                                    node,
                                    source.get("perspective").get("yfov").number(0)));
        } catch (IllegalArgumentException | ImportException e) {
            model.warn("A camera is left out: " + ImportException.clause(String.valueOf(e.getMessage())) + ".");
        }
    }

    /** Returns the nodes that show the parts of a node's mesh which have morph targets. */
    List<SceneNode> morphingParts(SceneNode node) {
        return morphing.getOrDefault(node, List.of());
    }

    private void addMesh(Json source, Json mesh, SceneNode node) {
        Json stated = source.get("weights").or(mesh.get("weights"));
        float[] weights = new float[stated.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) stated.at(i).number(0);
        }
        List<Part> all = parts.computeIfAbsent(mesh.path(), unused -> parts(mesh));
        Json skinIndex = source.get("skin");
        JointSkin skin = skinIndex.exists()
                ? skins.computeIfAbsent(
                        skinIndex.count(),
                        unused -> skin(file.document.get("skins").at(skinIndex)))
                : null;
        if (skin != null
                && all.stream().anyMatch(part -> part.lastJoint >= skin.joints().size())) {
            throw mesh.wrong("uses more joints than the " + skin.joints().size() + " of its skin");
        }
        for (SceneNode place :
                instances(source.extension("EXT_mesh_gpu_instancing").get("attributes"), node)) {
            for (int i = 0; i < all.size(); i++) {
                Part part = all.get(i);
                boolean morphs = !part.geometry.morphTargets().isEmpty();
                // A clip from another file finds the parts that it morphs by name.
                String name = morphs && !node.name().isEmpty() ? node.name() + " part " + i : "";
                SceneNode holder = all.size() == 1 && part.origin.length() == 0
                        ? place
                        : child(place, name).setPosition(part.origin.x(), part.origin.y(), part.origin.z());
                holder.setGeometry(part.geometry)
                        .setMaterial(part.material)
                        .setSkin(part.geometry.influences() > 0 ? skin : null);
                part.variants.forEach((variant, material) -> variantMaterials
                        .computeIfAbsent(variant, unused -> new HashMap<>())
                        .put(holder, material));
                if (morphs) {
                    morphing.computeIfAbsent(node, unused -> new ArrayList<>()).add(holder.setMorphWeights(weights));
                }
            }
        }
    }

    private List<Part> parts(Json mesh) {
        var found = new ArrayList<Part>();
        for (Json primitive : mesh.get("primitives").items()) {
            GltfMaterials.Look look = materials.of(primitive);
            meshes.get(primitive, look).ifPresent(placed -> {
                IntBuffer joints = placed.geometry().joints();
                found.add(new Part(
                        placed.geometry(),
                        placed.origin(),
                        look.material(),
                        variants(primitive),
                        IntStream.range(0, joints.limit())
                                .map(joints::get)
                                .max()
                                .orElse(-1)));
            });
        }
        return found;
    }

    private SceneNode child(SceneNode parent, String name) {
        Limits.require(++added, Limits.NODES, "nodes");
        model.reserveMemory(MemoryBudget.NODE_BYTES);
        var child = new SceneNode(name);
        parent.add(child);
        return child;
    }

    private List<SceneNode> instances(Json attributes, SceneNode node) {
        Json any = attributes.get("TRANSLATION").or(attributes.get("ROTATION")).or(attributes.get("SCALE"));
        if (!any.exists()) {
            return List.of(node);
        }
        int count = Limits.require(new Accessor(file, any).count, Limits.NODES, "instances");
        IntFunction<double[]> positions = perInstance(attributes.get("TRANSLATION"), count, 0, 0, 0);
        IntFunction<double[]> rotations = perInstance(attributes.get("ROTATION"), count, 0, 0, 0, 1);
        IntFunction<double[]> scales = perInstance(attributes.get("SCALE"), count, 1, 1, 1);
        return IntStream.range(0, count)
                .mapToObj(
                        i -> GltfNodes.place(child(node, ""), positions.apply(i), rotations.apply(i), scales.apply(i)))
                .toList();
    }

    private IntFunction<double[]> perInstance(Json reference, int count, double... fallback) {
        if (!reference.exists()) {
            return instance -> fallback;
        }
        int width = fallback.length;
        float[] values = new Accessor(file, reference).require(width).floats();
        if (values.length != count * width) {
            throw reference.wrong("does not have a value for each of the " + count + " instances");
        }
        return instance -> IntStream.range(0, width)
                .mapToDouble(i -> values[instance * width + i])
                .toArray();
    }

    private JointSkin skin(Json source) {
        List<SceneNode> joints =
                source.get("joints").items().stream().map(nodes::joint).toList();
        var matrices = new ArrayList<>(Collections.nCopies(joints.size(), new Matrix4d()));
        Json reference = source.get("inverseBindMatrices");
        if (reference.exists()) {
            float[] values = new Accessor(file, reference).require(16).floats();
            if (values.length < joints.size() * 16) {
                throw reference.wrong("does not have a matrix for each joint");
            }
            for (int i = 0; i < joints.size(); i++) {
                matrices.set(i, new Matrix4d().set(values, i * 16));
            }
        }
        return new JointSkin(joints, matrices);
    }

    private static SceneLight light(Json source) {
        Rgba color = GltfMaterials.color(source.get("color"));
        double intensity = Math.max(0, source.get("intensity").number(1));
        double outer = Math.max(
                0,
                Math.min(Math.PI / 2, source.get("spot").get("outerConeAngle").number(Math.PI / 4)));
        double inner = Math.max(
                0, Math.min(outer, source.get("spot").get("innerConeAngle").number(0)));
        SceneLight light =
                switch (source.get("type").text("")) {
                    case "directional" -> SceneLight.directional(color, intensity);
                    case "spot" -> SceneLight.spot(color, intensity, inner, outer);
                    default -> SceneLight.point(color, intensity);
                };
        double range = source.get("range").number(0);
        return (float) range > 0 ? light.withRange(range) : light;
    }
}
