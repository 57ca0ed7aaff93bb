package dev.vitrine.studio.live;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Name;
import dev.vitrine.texture.Rgba;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts finishes on a model's materials. A painted part gets copies of its materials, which it keeps while it stays
 * painted, so that dragging a slider changes numbers and no draw lists.
 */
final class Finishes {
    private final Map<PbrMaterial, Name> names = new LinkedHashMap<>();
    private final Map<PbrMaterial, PbrMaterial> untouched = new HashMap<>();
    private final Overrides<PbrMaterial> worn =
            new Overrides<>(node -> requireNonNull(node.material()), SceneNode::setMaterial);
    private Map<Use, PbrMaterial> copies = Map.of();

    /** A material below a painted part. */
    private record Use(SceneNode part, PbrMaterial material) {}

    /** A node on the way down, with the nearest painted part above it and the finish there. */
    private record Visit(SceneNode node, SceneNode part, Finish finish) {}

    /** Names the materials of all scenes and variants, so that a name holds whichever shows. */
    Finishes(Model model) {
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
        Name.index(all, PbrMaterial::name).forEach((name, material) -> {
            names.put(material, name);
            untouched.put(material, material.copy());
        });
    }

    /** Returns the name of the material that the file gives a node, if any. */
    @Nullable
    Name materialOf(SceneNode node) {
        return node.material() == null ? null : names.get(worn.original(node));
    }

    boolean has(Name material) {
        return names.containsValue(material);
    }

    /** Gives every node the file's material back, as choosing a variant needs. */
    void takeOff() {
        worn.apply(Map.of());
    }

    void apply(ModelEntry entry, Map<SceneNode, Finish> parts) {
        names.keySet().forEach(material -> paint(material, material, shared(entry, material)));
        Map<SceneNode, PbrMaterial> wanted = new HashMap<>();
        Map<Use, PbrMaterial> used = new HashMap<>();
        // Parts that are painted alike share their copies, and so can be drawn together.
        Map<Finish, SceneNode> firsts = new HashMap<>();
        var open = new ArrayDeque<Visit>();
        parts.forEach((part, finish) -> {
            if (Stream.iterate(part.parent(), Objects::nonNull, SceneNode::parent)
                    .noneMatch(parts::containsKey)) {
                open.push(new Visit(part, part, finish));
            }
        });
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            if (visit.node().material() != null) {
                var use = new Use(
                        firsts.computeIfAbsent(visit.finish(), any -> visit.part()), worn.original(visit.node()));
                wanted.put(visit.node(), used.computeIfAbsent(use, any -> copy(use, entry, visit.finish())));
            }
            for (SceneNode child : visit.node().children()) {
                Finish own = parts.get(child);
                open.push(
                        own == null
                                ? new Visit(child, visit.part(), visit.finish())
                                : new Visit(child, child, own.over(visit.finish())));
            }
        }
        copies = used;
        worn.apply(wanted);
    }

    private PbrMaterial copy(Use use, ModelEntry entry, Finish finish) {
        PbrMaterial copy = Objects.requireNonNullElseGet(copies.get(use), use.material()::copy);
        paint(copy, use.material(), finish.over(shared(entry, use.material())));
        return copy;
    }

    private Finish shared(ModelEntry entry, PbrMaterial material) {
        return entry.materials().getOrDefault(names.get(material), Finish.NONE).over(entry.finish());
    }

    private void paint(PbrMaterial target, PbrMaterial source, Finish finish) {
        PbrMaterial own = requireNonNull(untouched.get(source));
        double opacity = Objects.requireNonNullElse(
                finish.opacity(), (double) own.baseColor().alpha());
        Rgba color = Objects.requireNonNullElse(finish.color(), own.baseColor()).withAlpha(opacity);
        float metallic =
                finish.metallic() == null ? own.metallic() : finish.metallic().floatValue();
        float roughness = finish.roughness() == null
                ? own.roughness()
                : finish.roughness().floatValue();
        PbrMaterial.AlphaMode mode =
                finish.opacity() != null && opacity < 1 ? PbrMaterial.AlphaMode.BLEND : own.alphaMode();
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
