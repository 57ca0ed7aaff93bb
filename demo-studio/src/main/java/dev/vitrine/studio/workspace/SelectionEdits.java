package dev.vitrine.studio.workspace;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import java.util.List;

/** What the studio's commands do to the selected nodes. */
public final class SelectionEdits {
    private final Workspace workspace;

    public SelectionEdits(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns the selected nodes, or with none the roots of all models. */
    public List<SceneNode> targets() {
        return workspace.selected().isEmpty()
                ? workspace.document().models().stream()
                        .map(model -> model.model().root())
                        .toList()
                : workspace.selected();
    }

    /** Returns whether the targets are whole models, which a change of material covers whatever its scope. */
    public boolean targetsModels() {
        return workspace.selected().size() == selectedModels().size();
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

    private NodeSelection selection() {
        return workspace.document().world().selection();
    }
}
