package dev.vitrine.document;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.LightOverride;
import dev.vitrine.document.internal.state.MaterialOverride;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PartEdit;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.document.internal.world.ModelInstance;
import dev.vitrine.document.internal.world.SceneInstance;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeAppearance.Aspect;
import dev.vitrine.scene.PropertyColoring;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.TransformEdit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * Edits the nodes of a document's models. Each call is one step of its history, is saved, and outlasts reloading the
 * model. The document's thread may call.
 *
 * <p>Every method throws an {@link IllegalArgumentException}, and changes nothing, if a node is not part of one of the
 * document's models or a number is out of range.
 */
public final class NodeEdits {
    private final SceneInstance scene;
    private final EditRecorder recorder;

    /** How far a change of material reaches from the given nodes. From a model's root it always reaches the model. */
    public enum Scope {
        /** The nodes, and all below them. */
        PART,
        /** All parts of their models that use one of their materials. */
        MATERIAL,
        /** Their whole models. */
        MODEL
    }

    /** What some nodes of one model do to its entry. */
    private interface ModelChange {
        ModelEntry apply(ModelInstance model, List<SceneNode> nodes, ModelEntry entry);
    }

    /** What becomes of one node's edit. */
    private interface PartChange {
        PartEdit apply(ModelInstance model, SceneNode node, PartEdit edit);
    }

    NodeEdits(SceneInstance scene, EditRecorder recorder) {
        this.scene = scene;
        this.recorder = recorder;
    }

    /**
     * Shows or hides nodes.
     *
     * @param nodes the nodes, each with all below it
     * @param visible whether they show
     */
    public void setVisible(Collection<SceneNode> nodes, boolean visible) {
        recorder.change(
                visible ? "Show" : "Hide",
                parts(
                        nodes,
                        (model, node, edit) ->
                                edit.withVisible(visible == model.isVisibleInFile(node) ? null : visible)));
    }

    /** Shows all that edits have hidden. What a model's file hides stays hidden. */
    public void showAll() {
        recorder.change(
                "Show All",
                old -> old.withModels(old.models().stream()
                        .map(entry -> entry.withParts(
                                entry.parts().keySet(),
                                (path, edit) -> Boolean.FALSE.equals(edit.visible()) ? edit.withVisible(null) : edit))
                        .toList()));
    }

    /**
     * Returns whether an edit has shown or hidden a node.
     *
     * @param node the node itself; those above it do not count
     */
    public boolean isVisibilityEdited(SceneNode node) {
        return modelOf(node).editOf(node).visible() != null;
    }

    /**
     * Moves, turns and scales a node. A clip that animates the node wins while it plays.
     *
     * @param node the node
     * @param transform a finite, affine matrix from its space to its parent's; {@code null} gives it the file's back
     */
    public void setTransform(SceneNode node, @Nullable Matrix4dc transform) {
        if (transform != null
                && !(transform.isFinite()
                        && transform.m03() == 0
                        && transform.m13() == 0
                        && transform.m23() == 0
                        && transform.m33() == 1)) {
            throw new IllegalArgumentException("A node's transform must be finite and affine, not\n" + transform);
        }
        recorder.change("Transform", parts(List.of(node), (model, any, edit) -> edit.withTransform(transform)));
    }

    /**
     * Returns whether an edit has set a node's transform.
     *
     * @param node the node itself; those above it do not count
     */
    public boolean isTransformEdited(SceneNode node) {
        return modelOf(node).editOf(node).transform() != null;
    }

    /**
     * Changes a light.
     *
     * @param node a node that carries a light
     * @param color its colour
     * @param intensity 0 or more: in lux for a directional light, and else in candela
     */
    public void setLight(SceneNode node, Rgba color, double intensity) {
        if (node.light() == null) {
            throw new IllegalArgumentException("The node '" + node.name() + "' carries no light.");
        }
        var light = new LightOverride(requireNonNull(color), Ranges.intensity(intensity));
        recorder.change("Light", parts(List.of(node), (model, any, edit) -> edit.withLight(light)));
    }

    /**
     * Gives a light the file's colour and intensity back.
     *
     * @param node the node that carries it
     */
    public void resetLight(SceneNode node) {
        recorder.change("Reset Light", parts(List.of(node), (model, any, edit) -> edit.withLight(null)));
    }

    /**
     * Returns whether an edit has changed a light.
     *
     * @param node the node that carries it
     */
    public boolean isLightEdited(SceneNode node) {
        return modelOf(node).editOf(node).light() != null;
    }

    /**
     * Replaces the base colour factor of materials; textures still multiply it.
     *
     * @param nodes where the change starts
     * @param scope how far it reaches
     * @param color the colour; its alpha is ignored, for which see {@link #setOpacity}
     */
    public void setColor(Collection<SceneNode> nodes, Scope scope, Rgba color) {
        override("Colour", nodes, scope, MaterialOverride.ofColor(requireNonNull(color)));
    }

    /**
     * Replaces the metalness factor of materials.
     *
     * @param nodes where the change starts
     * @param scope how far it reaches
     * @param metallic from 0 to 1
     */
    public void setMetallic(Collection<SceneNode> nodes, Scope scope, double metallic) {
        override("Metalness", nodes, scope, MaterialOverride.ofMetallic(Ranges.check("Metalness", metallic, 0, 1)));
    }

    /**
     * Replaces the roughness factor of materials.
     *
     * @param nodes where the change starts
     * @param scope how far it reaches
     * @param roughness from 0 to 1
     */
    public void setRoughness(Collection<SceneNode> nodes, Scope scope, double roughness) {
        override("Roughness", nodes, scope, MaterialOverride.ofRoughness(Ranges.check("Roughness", roughness, 0, 1)));
    }

    /**
     * Replaces the opacity of materials.
     *
     * @param nodes where the change starts
     * @param scope how far it reaches
     * @param opacity from 0 to 1; below 1 they are blended
     */
    public void setOpacity(Collection<SceneNode> nodes, Scope scope, double opacity) {
        override("Opacity", nodes, scope, MaterialOverride.ofOpacity(Ranges.check("Opacity", opacity, 0, 1)));
    }

    /**
     * Takes back the changes of material that were made in a scope; for a model, in any.
     *
     * @param nodes where the change starts
     * @param scope how far it reaches
     */
    public void resetMaterial(Collection<SceneNode> nodes, Scope scope) {
        recorder.change("Reset Material", resetting(nodes, scope));
    }

    /**
     * Returns whether {@link #resetMaterial} would change anything.
     *
     * @param nodes where it would start
     * @param scope how far it would reach
     */
    public boolean isMaterialEdited(Collection<SceneNode> nodes, Scope scope) {
        return !resetting(nodes, scope).apply(recorder.state()).equals(recorder.state());
    }

    /**
     * Ghosts nodes, or draws them as usual within what is ghosted. It wins over the ghosting of {@link #colorBy}.
     *
     * @param nodes the nodes, each with all below it
     * @param ghosted see {@link NodeAppearance#withGhosted}
     */
    public void setGhosted(Collection<SceneNode> nodes, boolean ghosted) {
        setAspect(
                ghosted ? "Ghost" : "Unghost",
                nodes,
                Aspect.GHOSTED,
                NodeAppearance.NONE.withGhosted(ghosted),
                NodeAppearance::isGhosted);
    }

    /**
     * Highlights nodes, or takes their highlight away.
     *
     * @param nodes the nodes, each with all below it
     * @param highlighted see {@link NodeAppearance#withHighlighted}
     */
    public void setHighlighted(Collection<SceneNode> nodes, boolean highlighted) {
        setAspect(
                highlighted ? "Highlight" : "Remove Highlight",
                nodes,
                Aspect.HIGHLIGHTED,
                NodeAppearance.NONE.withHighlighted(highlighted),
                NodeAppearance::isHighlighted);
    }

    /**
     * Sets whether picks find nodes.
     *
     * @param nodes the nodes, each with all below it
     * @param pickable see {@link NodeAppearance#withPickable}
     */
    public void setPickable(Collection<SceneNode> nodes, boolean pickable) {
        setAspect(
                pickable ? "Make Pickable" : "Make Unpickable",
                nodes,
                Aspect.PICKABLE,
                NodeAppearance.NONE.withPickable(pickable),
                NodeAppearance::isPickable);
    }

    /**
     * Takes back what {@link #setGhosted}, {@link #setHighlighted} and {@link #setPickable} did.
     *
     * @param nodes the nodes, each with all below it
     */
    public void resetAppearance(Collection<SceneNode> nodes) {
        recorder.change(
                "Reset Appearance",
                each(
                        nodes,
                        (model, own, entry) ->
                                entry.withAppearancesFrom(paths(model, own), any -> NodeAppearance.NONE)));
    }

    /**
     * Colours a model's parts by a property, over their materials. {@link DocumentModel#legend} then explains the colours.
     *
     * @param model one of the document's
     * @param coloring of a property that one of its parts has; {@code null} for the materials' own colours
     */
    public void colorBy(DocumentModel model, @Nullable PropertyColoring coloring) {
        SceneNode root = modelOf(model.model().root()).model().root();
        if (coloring != null && coloring.legendOf(root).isEmpty()) {
            throw new IllegalArgumentException("No part of " + model + " has the property " + coloring + ".");
        }
        recorder.change(
                coloring == null ? "Remove Colouring" : "Colour by Property",
                old -> old.withModel(model.id(), entry -> entry.withColoring(coloring)));
    }

    /**
     * Shows another of the scenes in a model's file.
     *
     * @param model one of the document's
     * @param next one of that model's {@link dev.vitrine.scene.Model#scenes scenes}
     */
    public void selectScene(DocumentModel model, ModelScene next) {
        IndexedName name = modelOf(model.model().root()).nameOf(next);
        recorder.change("Scene", old -> old.withModel(model.id(), entry -> entry.withChoices(name, entry.variant())));
    }

    /**
     * Shows another of the sets of materials in a model's file.
     *
     * @param model one of the document's
     * @param next one of that model's {@link dev.vitrine.scene.Model#variants variants}; {@code null} for none
     */
    public void selectVariant(DocumentModel model, @Nullable MaterialVariant next) {
        ModelInstance instance = modelOf(model.model().root());
        IndexedName name = next == null ? null : instance.nameOf(next);
        recorder.change("Variant", old -> old.withModel(model.id(), entry -> entry.withChoices(entry.scene(), name)));
    }

    /** Takes over what a drag of the gizmo did. The nodes go back first, so that their own transforms can be noted. */
    void dragged(List<TransformEdit> drags) {
        Map<SceneNode, Matrix4dc> after = new LinkedHashMap<>();
        scene.world().edit(() -> {
            for (TransformEdit drag : drags) {
                if (scene.modelOf(drag.node()) != null) {
                    drag.node().setTransform(drag.before());
                    after.put(drag.node(), drag.after());
                }
            }
            recorder.change(
                    "Transform", parts(after.keySet(), (model, node, edit) -> edit.withTransform(after.get(node))));
        });
    }

    /** Takes an aspect from the parts below, and keeps it on the nodes themselves unless they would inherit the same. */
    private void setAspect(
            String name,
            Collection<SceneNode> all,
            Aspect aspect,
            NodeAppearance value,
            Predicate<NodeAppearance> isOn) {
        recorder.change(name, each(all, (model, nodes, entry) -> {
            Set<PartPath> paths = paths(model, nodes);
            ModelEntry cleared = entry.withAppearancesFrom(paths, own -> own.without(aspect));
            boolean contested = aspect == Aspect.GHOSTED
                    && entry.coloring() != null
                    && entry.coloring().ghostsOthers();
            return cleared.withParts(
                    paths,
                    (path, edit) -> contested || isOn.test(cleared.appearanceAbove(path)) != isOn.test(value)
                            ? edit.withAppearance(value.over(edit.appearance()))
                            : edit);
        }));
    }

    private void override(String name, Collection<SceneNode> all, Scope scope, MaterialOverride values) {
        recorder.change(name, each(all, (model, nodes, entry) -> switch (reach(scope, model, nodes)) {
            case MODEL -> entry.overrideAll(values);
            case PART -> entry.overrideParts(paths(model, nodes), values);
            case MATERIAL -> {
                Set<IndexedName> names = materialsBelow(model, nodes);
                yield names.isEmpty()
                        ? entry
                        : entry.overrideMaterials(names, path -> usesOne(model, path, names), values);
            }
        }));
    }

    private UnaryOperator<SceneState> resetting(Collection<SceneNode> all, Scope scope) {
        return each(all, (model, nodes, entry) -> switch (reach(scope, model, nodes)) {
            case MODEL -> entry.resetAll();
            case PART -> entry.resetParts(paths(model, nodes));
            case MATERIAL -> entry.withMaterials(materialsBelow(model, nodes), own -> MaterialOverride.NONE);
        });
    }

    private ModelInstance modelOf(SceneNode node) {
        ModelInstance model = scene.modelOf(node);
        if (model == null) {
            throw new IllegalArgumentException(
                    "The node '" + node.name() + "' is not part of a model of this document.");
        }
        return model;
    }

    private UnaryOperator<SceneState> parts(Collection<SceneNode> all, PartChange change) {
        return each(all, (model, nodes, entry) -> {
            Map<PartPath, SceneNode> byPath = new LinkedHashMap<>();
            nodes.forEach(node -> byPath.put(model.pathOf(node), node));
            return entry.withParts(
                    byPath.keySet(), (path, edit) -> change.apply(model, requireNonNull(byPath.get(path)), edit));
        });
    }

    private UnaryOperator<SceneState> each(Collection<SceneNode> nodes, ModelChange change) {
        Map<ModelInstance, List<SceneNode>> byModel = new LinkedHashMap<>();
        nodes.forEach(node ->
                byModel.computeIfAbsent(modelOf(node), any -> new ArrayList<>()).add(node));
        return state -> {
            SceneState next = state;
            for (Map.Entry<ModelInstance, List<SceneNode>> group : byModel.entrySet()) {
                next = next.withModel(
                        group.getKey().entry().id(), entry -> change.apply(group.getKey(), group.getValue(), entry));
            }
            return next;
        };
    }

    private static Scope reach(Scope scope, ModelInstance model, List<SceneNode> nodes) {
        return nodes.contains(model.model().root()) ? Scope.MODEL : scope;
    }

    private static Set<PartPath> paths(ModelInstance model, List<SceneNode> nodes) {
        return nodes.stream().map(model::pathOf).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns whether a part has no more than one material, and that is among these. */
    private static boolean usesOne(ModelInstance model, PartPath path, Set<IndexedName> names) {
        SceneNode part = model.find(path);
        if (part == null) {
            return false;
        }
        Set<IndexedName> own = materialsBelow(model, List.of(part));
        return own.size() <= 1 && names.containsAll(own);
    }

    private static Set<IndexedName> materialsBelow(ModelInstance model, List<SceneNode> nodes) {
        return nodes.stream()
                .flatMap(node -> node.subtree().stream())
                .map(model::materialOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
