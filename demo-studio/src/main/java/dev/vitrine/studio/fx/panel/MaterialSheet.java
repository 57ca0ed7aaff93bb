package dev.vitrine.studio.fx.panel;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.workspace.Edits;
import dev.vitrine.studio.workspace.Edits.Scope;
import dev.vitrine.studio.workspace.Workspace;
import java.util.ArrayDeque;
import java.util.List;

/** The finish of the selected parts, of their materials or of their models. It shows the first material among them. */
final class MaterialSheet {
    private final Workspace workspace;
    private final Edits edits;
    private Scope scope = Scope.PART;
    private PbrMaterial shown = new PbrMaterial();

    MaterialSheet(Workspace workspace) {
        this.workspace = workspace;
        edits = new Edits(workspace);
    }

    Sheet sheet() {
        var reach = new Choice<>(
                "Apply to",
                () -> Choice.texts(
                        edits.targetsModels() ? List.of(Scope.MODEL) : List.of(Scope.values()), MaterialSheet::text),
                () -> edits.targetsModels() ? Scope.MODEL : scope,
                next -> {
                    scope = next;
                    workspace.history().seal();
                    workspace.changed();
                });
        return new Sheet("Material")
                .shownWhen(this::findMaterial)
                .action(Glyph.UNDO, "Reset Material", () -> edits.isPainted(scope), () -> edits.unpaint(scope))
                .show("Name", () -> shown.name().isBlank() ? "Unnamed" : Name.oneLine(shown.name()))
                .add(reach, "How far a change reaches")
                .add(
                        "Colour",
                        "Textures still multiply it",
                        new ColorEditor(),
                        () -> shown.baseColor(),
                        color -> edits.paint("Colour", scope, Finish.ofColor(color)))
                .add(
                        "Metalness",
                        "",
                        new SliderEditor(0, 1),
                        () -> (double) shown.metallic(),
                        value -> edits.paint("Metalness", scope, Finish.ofMetallic(value)))
                .add(
                        "Roughness",
                        "",
                        new SliderEditor(0, 1),
                        () -> (double) shown.roughness(),
                        value -> edits.paint("Roughness", scope, Finish.ofRoughness(value)))
                .add(
                        "Opacity",
                        "",
                        new SliderEditor(0, 1),
                        () -> shown.alphaMode() == PbrMaterial.AlphaMode.OPAQUE
                                ? 1.0
                                : shown.baseColor().alpha(),
                        value -> edits.paint("Opacity", scope, Finish.ofOpacity(value)));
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
