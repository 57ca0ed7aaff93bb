package dev.vitrine.studio.workspace;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.document.PartEdit;
import dev.vitrine.studio.document.PartPath;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.view.TransformEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** The edits that are made to nodes, as changes to the document. */
public final class Edits {
    private final Workspace workspace;

    /** How far a finish reaches from the selected nodes. */
    public enum Scope {
        PART,
        MATERIAL,
        MODEL
    }

    /** What some nodes of one model do to its entry. */
    private interface Change {
        ModelEntry apply(LiveModel model, List<SceneNode> nodes, ModelEntry entry);
    }

    public Edits(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns the selected nodes, or with none the roots of all models. */
    public List<SceneNode> targets() {
        return workspace.selected().isEmpty()
                ? workspace.scene().models().stream()
                        .map(model -> model.model().root())
                        .toList()
                : workspace.selected();
    }

    /** Returns whether the targets are whole models, which a finish covers whatever its scope. */
    public boolean targetsModels() {
        return workspace.selected().size() == selectedModels().size();
    }

    /** Returns what has been changed about a node. */
    public PartEdit editOf(SceneNode node) {
        LiveModel model = workspace.scene().modelOf(node);
        return model == null ? PartEdit.NONE : model.entry().parts().getOrDefault(model.pathOf(node), PartEdit.NONE);
    }

    /** Sets some values of the targets' finish. A run of calls with one label is one step. */
    public void paint(String label, Scope scope, Finish paint) {
        workspace.adjust(label, each(targets(), (model, nodes, entry) -> switch (reach(scope, model, nodes)) {
            case MODEL -> entry.paintAll(paint);
            case PART -> entry.paintParts(paths(model, nodes), paint);
            case MATERIAL ->
                eachMaterial(
                        model,
                        nodes,
                        entry,
                        (next, material) -> next.paintMaterial(material, path -> uses(model, path, material), paint));
        }));
    }

    /** Gives the targets the file's materials back. */
    public void unpaint(Scope scope) {
        workspace.edit("Reset Material", unpainting(scope));
    }

    public boolean isPainted(Scope scope) {
        return !unpainting(scope).apply(workspace.document()).equals(workspace.document());
    }

    private UnaryOperator<SceneDocument> unpainting(Scope scope) {
        return each(targets(), (model, nodes, entry) -> switch (reach(scope, model, nodes)) {
            case MODEL -> entry.unpaintAll();
            case PART -> entry.unpaintParts(paths(model, nodes));
            case MATERIAL ->
                eachMaterial(model, nodes, entry, (next, material) -> next.withMaterial(material, Finish.NONE));
        });
    }

    /** Sets a node's transform, or with {@code null} gives it the file's. */
    public void setTransform(SceneNode node, @Nullable Matrix4dc transform) {
        workspace.edit("Transform", parts(List.of(node), (model, any, edit) -> edit.withTransform(transform)));
    }

    /** Sets a node's light, or with {@code null} gives it the file's. */
    public void setLight(String label, SceneNode node, @Nullable Lamp lamp) {
        workspace.adjust(label, parts(List.of(node), (model, any, edit) -> edit.withLight(lamp)));
    }

    public void setVisible(List<SceneNode> nodes, boolean visible) {
        workspace.edit(
                visible ? "Show" : "Hide",
                parts(
                        nodes,
                        (model, node, edit) ->
                                edit.withVisible(visible == model.isVisibleInFile(node) ? null : visible)));
    }

    public void hideSelection() {
        setVisible(workspace.selected(), false);
        workspace.select(List.of());
    }

    /** Shows the selection alone, or ends that. It is no edit. */
    public void toggleIsolation() {
        NodeSelection selection = workspace.scene().world().selection();
        if (selection.isIsolating()) {
            selection.showAll();
        } else {
            selection.isolate();
        }
        workspace.changed();
    }

    /** Ends the isolation, and shows what has been hidden here. */
    public void showAll() {
        workspace.scene().world().selection().showAll();
        workspace.edit(
                "Show All",
                old -> old.withModels(old.models().stream()
                        .map(entry -> entry.withParts(
                                entry.parts().keySet(),
                                (path, edit) -> Boolean.FALSE.equals(edit.visible()) ? edit.withVisible(null) : edit))
                        .toList()));
        workspace.changed();
    }

    /** Takes the models whose roots are selected out of the scene. */
    public void removeSelectedModels() {
        List<Integer> ids =
                selectedModels().stream().map(model -> model.entry().id()).toList();
        workspace.edit(
                "Remove Model",
                old -> old.withModels(old.models().stream()
                        .filter(entry -> !ids.contains(entry.id()))
                        .toList()));
    }

    public List<LiveModel> selectedModels() {
        NodeSelection selection = workspace.scene().world().selection();
        return workspace.scene().models().stream()
                .filter(model -> selection.contains(model.model().root()))
                .toList();
    }

    /** Takes over what a drag of the gizmo did. The nodes go back first, so that their own transforms can be noted. */
    void dragged(List<TransformEdit> drags) {
        Map<SceneNode, Matrix4dc> after = new LinkedHashMap<>();
        workspace.scene().world().edit(() -> {
            for (TransformEdit drag : drags) {
                drag.node().setTransform(drag.before());
                after.put(drag.node(), drag.after());
            }
            workspace.edit(
                    "Transform",
                    parts(List.copyOf(after.keySet()), (model, node, edit) -> edit.withTransform(after.get(node))));
        });
    }

    /** What becomes of one node's edit. */
    private interface PartChange {
        PartEdit apply(LiveModel model, SceneNode node, PartEdit edit);
    }

    private UnaryOperator<SceneDocument> parts(List<SceneNode> all, PartChange change) {
        return each(all, (model, nodes, entry) -> {
            Map<PartPath, SceneNode> byPath = new LinkedHashMap<>();
            nodes.forEach(node -> byPath.put(model.pathOf(node), node));
            return entry.withParts(
                    byPath.keySet(), (path, edit) -> change.apply(model, requireNonNull(byPath.get(path)), edit));
        });
    }

    private UnaryOperator<SceneDocument> each(List<SceneNode> nodes, Change change) {
        Map<LiveModel, List<SceneNode>> byModel = new HashMap<>();
        for (SceneNode node : nodes) {
            LiveModel model = workspace.scene().modelOf(node);
            if (model != null) {
                byModel.computeIfAbsent(model, any -> new ArrayList<>()).add(node);
            }
        }
        return document -> {
            SceneDocument next = document;
            for (Map.Entry<LiveModel, List<SceneNode>> group : byModel.entrySet()) {
                next = next.withModel(
                        group.getKey().entry().id(), entry -> change.apply(group.getKey(), group.getValue(), entry));
            }
            return next;
        };
    }

    private static Scope reach(Scope scope, LiveModel model, List<SceneNode> nodes) {
        return nodes.contains(model.model().root()) ? Scope.MODEL : scope;
    }

    private static Set<PartPath> paths(LiveModel model, List<SceneNode> nodes) {
        return nodes.stream().map(model::pathOf).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean uses(LiveModel model, PartPath path, Name material) {
        SceneNode part = model.find(path);
        return part != null
                && part.subtree().stream()
                        .map(model::materialOf)
                        .filter(Objects::nonNull)
                        .allMatch(material::equals);
    }

    private static ModelEntry eachMaterial(
            LiveModel model, List<SceneNode> nodes, ModelEntry entry, BiFunction<ModelEntry, Name, ModelEntry> change) {
        ModelEntry next = entry;
        for (Name material : nodes.stream()
                .flatMap(node -> node.subtree().stream())
                .map(model::materialOf)
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            next = change.apply(next, material);
        }
        return next;
    }
}
