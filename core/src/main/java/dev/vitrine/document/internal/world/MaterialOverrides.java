package dev.vitrine.document.internal.world;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.MaterialOverride;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts overrides on a model's materials. An overridden part gets copies of its materials, which it keeps while it stays
 * overridden, so that dragging a slider changes numbers and no draw lists.
 */
final class MaterialOverrides {
    private final Map<PbrMaterial, IndexedName> names = new LinkedHashMap<>();
    private final Set<IndexedName> known = new HashSet<>();
    private final Map<PbrMaterial, PbrMaterial> untouched = new HashMap<>();
    private final PropertyOverrides<PbrMaterial> assigned =
            new PropertyOverrides<>(node -> requireNonNull(node.material()), SceneNode::setMaterial);
    private Map<Use, PbrMaterial> copies = Map.of();

    /** A material below an overridden part. */
    private record Use(SceneNode part, PbrMaterial material) {}

    /** A node on the way down, with the nearest overridden part above it and the override there. */
    private record Visit(SceneNode node, SceneNode part, MaterialOverride override) {}

    /** Names the materials of all scenes and variants, so that a name holds whichever shows. */
    MaterialOverrides(Model model) {
        List<SceneNode> nodes = Stream.concat(
                        Stream.of(model.root()), model.scenes().stream().flatMap(scene -> scene.nodes().stream()))
                .flatMap(top -> top.subtree().stream())
                .toList();
        Stream<PbrMaterial> ofVariants =
                model.variants().stream().flatMap(variant -> nodes.stream().map(variant.materials()::get));
        List<PbrMaterial> all = Stream.concat(nodes.stream().map(SceneNode::material), ofVariants)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        IndexedName.index(all, PbrMaterial::name).forEach((name, material) -> {
            names.put(material, name);
            known.add(name);
            untouched.put(material, material.copy());
        });
    }

    /** Returns the name of the material that the file gives a node, if any. */
    @Nullable
    IndexedName materialOf(SceneNode node) {
        return node.material() == null ? null : names.get(assigned.original(node));
    }

    /** Returns the materials that the file gives the nodes at and below one, each once. */
    List<PbrMaterial> originals(SceneNode top) {
        return top.subtree().stream()
                .filter(node -> node.material() != null)
                .map(assigned::original)
                .distinct()
                .toList();
    }

    @Nullable
    IndexedName nameOf(PbrMaterial material) {
        return names.get(material);
    }

    boolean has(IndexedName material) {
        return known.contains(material);
    }

    /** Gives every node the file's material back, as choosing a variant needs. */
    void restore() {
        assigned.apply(Map.of());
    }

    void apply(ModelEntry entry, Map<SceneNode, MaterialOverride> parts) {
        names.keySet().forEach(material -> setFactors(material, material, shared(entry, material)));
        Map<SceneNode, PbrMaterial> wanted = new HashMap<>();
        Map<Use, PbrMaterial> used = new HashMap<>();
        // Parts that are overridden alike share their copies, and so can be drawn together.
        Map<MaterialOverride, SceneNode> firsts = new HashMap<>();
        var open = new ArrayDeque<Visit>();
        parts.forEach((part, override) -> {
            if (Stream.iterate(part.parent(), Objects::nonNull, SceneNode::parent)
                    .noneMatch(parts::containsKey)) {
                open.push(new Visit(part, part, override));
            }
        });
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            if (visit.node().material() != null) {
                var use = new Use(
                        firsts.computeIfAbsent(visit.override(), any -> visit.part()), assigned.original(visit.node()));
                wanted.put(visit.node(), used.computeIfAbsent(use, any -> copy(use, entry, visit.override())));
            }
            for (SceneNode child : visit.node().children()) {
                MaterialOverride own = parts.get(child);
                open.push(
                        own == null
                                ? new Visit(child, visit.part(), visit.override())
                                : new Visit(child, child, own.over(visit.override())));
            }
        }
        copies = used;
        assigned.apply(wanted);
    }

    private PbrMaterial copy(Use use, ModelEntry entry, MaterialOverride override) {
        PbrMaterial copy = Objects.requireNonNullElseGet(copies.get(use), use.material()::copy);
        setFactors(copy, use.material(), override.over(shared(entry, use.material())));
        return copy;
    }

    private MaterialOverride shared(ModelEntry entry, PbrMaterial material) {
        return entry.materials()
                .getOrDefault(names.get(material), MaterialOverride.NONE)
                .over(entry.override());
    }

    private void setFactors(PbrMaterial target, PbrMaterial source, MaterialOverride override) {
        PbrMaterial own = requireNonNull(untouched.get(source));
        double opacity = Objects.requireNonNullElse(
                override.opacity(), (double) own.baseColor().alpha());
        Rgba color =
                Objects.requireNonNullElse(override.color(), own.baseColor()).withAlpha(opacity);
        float metallic = override.metallic() == null
                ? own.metallic()
                : override.metallic().floatValue();
        float roughness = override.roughness() == null
                ? own.roughness()
                : override.roughness().floatValue();
        PbrMaterial.AlphaMode mode =
                override.opacity() != null && opacity < 1 ? PbrMaterial.AlphaMode.BLEND : own.alphaMode();
        if (!color.equals(target.baseColor())
                || metallic != target.metallic()
                || roughness != target.roughness()
                || mode != target.alphaMode()) {
            target.setBaseColor(color)
                    .setMetallic(metallic)
                    .setRoughness(roughness)
                    .setAlphaMode(mode);
        }
    }
}
