package dev.vitrine.studio.workspace;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the studio's commands do to the selected nodes. */
public final class SelectionEdits {
    private final Workspace workspace;

    public SelectionEdits(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns the selected nodes, or with none the roots of all models. */
    public List<SceneNode> targets() {
        return workspace.selected().isEmpty() ? roots() : workspace.selected();
    }

    /** Returns whether the targets are whole models, which a change of material covers whatever its scope. */
    public boolean targetsModels() {
        return workspace.selected().size() == selectedModels().size();
    }

    /** Selects a node alone, unless it or something above it is selected. */
    public void selectUnlessCovered(SceneNode node) {
        if (Stream.iterate(node, Objects::nonNull, SceneNode::parent).noneMatch(selection()::contains)) {
            workspace.select(List.of(node));
        }
    }

    /** Returns whether something is selected, and all of it looks a certain way. */
    public boolean allLook(Predicate<NodeAppearance> test) {
        return !workspace.selected().isEmpty()
                && workspace.selected().stream()
                        .map(SceneNode::effectiveAppearance)
                        .allMatch(test);
    }

    public void toggleGhosted() {
        workspace.document().nodes().setGhosted(workspace.selected(), !allLook(NodeAppearance::isGhosted));
    }

    public void toggleHighlighted() {
        workspace.document().nodes().setHighlighted(workspace.selected(), !allLook(NodeAppearance::isHighlighted));
    }

    /** Ghosts all but the selection. */
    public void ghostOthers() {
        SceneDocument document = workspace.document();
        List<SceneNode> kept = workspace.selected();
        document.edit("Ghost Others", () -> {
            document.nodes().setGhosted(roots(), true);
            document.nodes().setGhosted(kept, false);
        });
    }

    /** Ends all ghosting, highlights and colouring by a property. */
    public void resetAppearance() {
        SceneDocument document = workspace.document();
        document.edit("Reset Appearance", () -> {
            document.nodes().resetAppearance(roots());
            document.models().forEach(model -> document.nodes().colorBy(model, null));
        });
    }

    public void hideSelection() {
        workspace.document().nodes().setVisible(workspace.selected(), false);
        workspace.select(List.of());
    }

    /** Shows the selection alone, or ends that. It is no edit. */
    public void toggleIsolation() {
        if (selection().isIsolating()) {
            selection().showAll();
        } else {
            selection().isolate();
        }
        workspace.changed();
    }

    /** Ends the isolation, and shows what has been hidden here. */
    public void showAll() {
        selection().showAll();
        workspace.document().nodes().showAll();
        workspace.changed();
    }

    /** Takes the models whose roots are selected out of the scene. */
    public void removeSelectedModels() {
        SceneDocument document = workspace.document();
        document.edit("Remove Model", () -> selectedModels().forEach(document::remove));
    }

    public List<DocumentModel> selectedModels() {
        return workspace.document().models().stream()
                .filter(model -> selection().contains(model.model().root()))
                .toList();
    }

    private List<SceneNode> roots() {
        return workspace.document().models().stream()
                .map(model -> model.model().root())
                .toList();
    }

    private NodeSelection selection() {
        return workspace.document().world().selection();
    }
}
