package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.NodeEdits;
import dev.vitrine.document.NodeEdits.Scope;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;
import java.util.ArrayDeque;
import java.util.List;

/** The material factors of the selected parts, of their materials or of their models. It shows the first material among them. */
final class MaterialSheet {
    private final Workspace workspace;
    private final SelectionEdits edits;
    private Scope scope = Scope.PART;
    private PbrMaterial shown = new PbrMaterial();

    MaterialSheet(Workspace workspace) {
        this.workspace = workspace;
        edits = new SelectionEdits(workspace);
    }

    Sheet sheet() {
        var reach = new Choice<>(
                "Apply to",
                () -> Choice.texts(
                        edits.targetsModels() ? List.of(Scope.MODEL) : List.of(Scope.values()), MaterialSheet::text),
                () -> edits.targetsModels() ? Scope.MODEL : scope,
                next -> {
                    scope = next;
                    workspace.document().endAdjustment();
                    workspace.changed();
                });
        return new Sheet("Material")
                .shownWhen(this::findMaterial)
                .action(
                        Glyph.UNDO,
                        "Reset Material",
                        () -> nodes().isMaterialEdited(edits.targets(), scope),
                        () -> nodes().resetMaterial(edits.targets(), scope))
                .show("Name", () -> shown.name().isBlank() ? "Unnamed" : FileNames.oneLine(shown.name()))
                .add(reach, "How far a change reaches")
                .add(
                        "Colour",
                        "Textures still multiply it",
                        new ColorEditor(),
                        () -> shown.baseColor(),
                        color -> workspace.adjust("Colour", () -> nodes().setColor(edits.targets(), scope, color)))
                .add(
                        "Metalness",
                        "",
                        new SliderEditor(0, 1),
                        () -> (double) shown.metallic(),
                        value ->
                                workspace.adjust("Metalness", () -> nodes().setMetallic(edits.targets(), scope, value)))
                .add(
                        "Roughness",
                        "",
                        new SliderEditor(0, 1),
                        () -> (double) shown.roughness(),
                        value -> workspace.adjust(
                                "Roughness", () -> nodes().setRoughness(edits.targets(), scope, value)))
                .add(
                        "Opacity",
                        "",
                        new SliderEditor(0, 1),
                        () -> shown.alphaMode() == PbrMaterial.AlphaMode.OPAQUE
                                ? 1.0
                                : shown.baseColor().alpha(),
                        value -> workspace.adjust("Opacity", () -> nodes().setOpacity(edits.targets(), scope, value)));
    }

    private NodeEdits nodes() {
        return workspace.document().nodes();
    }

    private boolean findMaterial() {
        var open = new ArrayDeque<>(edits.targets());
        while (!open.isEmpty()) {
            SceneNode node = open.pop();
            PbrMaterial material = node.material();
            if (material != null) {
                shown = material;
                return true;
            }
            open.addAll(node.children());
        }
        return false;
    }

    private static String text(Scope scope) {
        return switch (scope) {
            case PART -> "This part";
            case MATERIAL -> "All of this material";
            case MODEL -> "The whole model";
        };
    }
}
