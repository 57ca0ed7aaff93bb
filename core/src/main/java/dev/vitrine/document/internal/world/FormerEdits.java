package dev.vitrine.document.internal.world;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.MaterialOverride;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PartEdit;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.SceneAccess;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Carries edits that name a model's former parts and materials over to those that its reader makes now. */
final class FormerEdits {
    private final SceneNode root;

    /** The former tree as nodes with nothing to show, so that paths and transforms work as they did. */
    private final SceneNode formerRoot = new SceneNode("");

    private final Map<SceneNode, List<SceneNode>> successors = new HashMap<>();
    private final Map<SceneNode, PartEdit> edits = new LinkedHashMap<>();

    /** The model must be as it was loaded. */
    private FormerEdits(Model model) {
        root = model.root();
        FormerTree tree = SceneAccess.get().formerTree(model);
        var open = new ArrayDeque<>(List.of(Map.entry(tree.root(), formerRoot)));
        while (!open.isEmpty()) {
            Map.Entry<FormerTree.Part, SceneNode> next = open.remove();
            for (FormerTree.Part part : next.getKey().children()) {
                SceneNode node = new SceneNode(part.name()).setTransform(part.transform(new Matrix4d()));
                next.getValue().add(node);
                successors.put(node, part.nodes());
                open.add(Map.entry(part, node));
            }
        }
    }

    /** Returns the entry in today's names. What the former tree did not have either is left as it is. */
    static ModelEntry migrate(ModelEntry entry, Model model, MaterialOverrides materials) {
        FormerTree tree = SceneAccess.get().formerTree(model);
        boolean sameParts = tree.root().children().isEmpty();
        if (entry.migrated() || (sameParts && tree.materials().isEmpty())) {
            return entry;
        }
        return entry.migratedTo(
                materials(entry.materials(), tree, materials),
                sameParts || entry.parts().isEmpty() ? entry.parts() : new FormerEdits(model).parts(entry.parts()));
    }

    private static Map<IndexedName, MaterialOverride> materials(
            Map<IndexedName, MaterialOverride> old, FormerTree tree, MaterialOverrides materials) {
        Map<IndexedName, FormerTree.FormerMaterial> former =
                IndexedName.index(tree.materials(), FormerTree.FormerMaterial::name);
        Map<IndexedName, MaterialOverride> next = new LinkedHashMap<>();
        old.forEach((name, override) -> {
            FormerTree.FormerMaterial material = former.get(name);
            List<IndexedName> names = material == null
                    ? List.of()
                    : material.now().stream()
                            .map(materials::nameOf)
                            .filter(Objects::nonNull)
                            .toList();
            (names.isEmpty() ? List.of(name) : names)
                    .forEach(each -> next.merge(each, override, MaterialOverride::over));
        });
        return next;
    }

    private Map<PartPath, PartEdit> parts(Map<PartPath, PartEdit> old) {
        var formerIndex = new PartIndex(formerRoot);
        Map<PartPath, PartEdit> next = new LinkedHashMap<>();
        Map<SceneNode, PartEdit> matched = new HashMap<>();
        old.forEach((path, edit) -> {
            SceneNode part = formerIndex.find(path);
            if (part == null || part.equals(formerRoot) || topSuccessors(part).isEmpty()) {
                next.put(path, edit);
            } else {
                matched.put(part, edit);
            }
        });
        // From the top down, since a part's own override wins over one from above.
        for (SceneNode part : formerRoot.subtree()) {
            PartEdit edit = matched.get(part);
            if (edit != null) {
                topSuccessors(part).forEach(node -> edits.merge(node, edit.withTransform(null), FormerEdits::merged));
            }
        }
        move(matched);
        var index = new PartIndex(root);
        edits.forEach((node, edit) -> next.merge(index.pathOf(node), edit, FormerEdits::merged));
        return next;
    }

    /** Returns the fewest nodes that show, with those below them, what a former part and those below it showed. */
    private List<SceneNode> topSuccessors(SceneNode part) {
        Set<SceneNode> all = new LinkedHashSet<>();
        part.subtree().forEach(each -> all.addAll(successors.getOrDefault(each, List.of())));
        return all.stream()
                .filter(node -> ancestors(node).anyMatch(root::equals)
                        && ancestors(node).noneMatch(all::contains))
                .toList();
    }

    private static Stream<SceneNode> ancestors(SceneNode node) {
        return Stream.iterate(node.parent(), Objects::nonNull, SceneNode::parent);
    }

    private static PartEdit merged(PartEdit outer, PartEdit inner) {
        return new PartEdit(
                inner.transform() != null ? inner.transform() : outer.transform(),
                (inner.visible() == null || Objects.equals(outer.visible(), false)) ? outer.visible() : inner.visible(),
                inner.material().over(outer.material()),
                inner.light() != null ? inner.light() : outer.light(),
                inner.appearance().over(outer.appearance()));
    }

    /** The trees' nodes may have different origins, so what carries over is each part's displacement in the model's space. */
    private void move(Map<SceneNode, PartEdit> matched) {
        Map<SceneNode, Matrix4d> before = placements(formerRoot, node -> null);
        Map<SceneNode, Matrix4d> after = placements(
                formerRoot, node -> matched.getOrDefault(node, PartEdit.NONE).transform());
        Map<SceneNode, Matrix4d> displacements = new HashMap<>();
        before.forEach((part, old) -> {
            Matrix4d moved = requireNonNull(after.get(part));
            if (!moved.equals(old)) {
                Matrix4d displacement = moved.mul(old.invert(new Matrix4d()), new Matrix4d());
                successors.getOrDefault(part, List.of()).forEach(node -> displacements.put(node, displacement));
            }
        });
        if (displacements.isEmpty()) {
            return;
        }
        Map<SceneNode, Matrix4d> now = placements(root, node -> null);
        displacements.forEach((node, own) -> {
            Matrix4d inherited = ancestors(node)
                    .map(displacements::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(Matrix4d::new);
            Matrix4d place = now.get(node);
            if (place != null && !own.equals(inherited, 1e-9)) {
                Matrix4d local = new Matrix4d(inherited)
                        .mul(now.get(node.parent()))
                        .invert()
                        .mul(own)
                        .mul(place);
                if (local.isFinite()) {
                    edits.merge(node, PartEdit.NONE.withTransform(local), FormerEdits::merged);
                }
            }
        });
    }

    /** Returns each node's matrix to the space of the top one, parents first, with some transforms replaced. */
    private static Map<SceneNode, Matrix4d> placements(
            SceneNode top, Function<SceneNode, @Nullable Matrix4dc> replaced) {
        Map<SceneNode, Matrix4d> all = new LinkedHashMap<>();
        for (SceneNode node : top.subtree()) {
            var place = new Matrix4d();
            if (!node.equals(top)) {
                Matrix4dc local = replaced.apply(node);
                requireNonNull(all.get(node.parent()))
                        .mul(local != null ? local : node.transform(new Matrix4d()), place);
            }
            all.put(node, place);
        }
        return all;
    }
}
