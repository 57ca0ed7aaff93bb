package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.NodeEdits;
import dev.vitrine.document.NodeEdits.Scope;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.workspace.MaterialTargets;
import dev.vitrine.studio.workspace.Workspace;
import java.util.Objects;

/** The material factors of the selected parts, of their materials or of their models. */
final class MaterialSheet {
    private final Workspace workspace;
    private final MaterialTargets targets;

    MaterialSheet(Workspace workspace) {
        this.workspace = workspace;
        targets = new MaterialTargets(workspace);
    }

    Sheet sheet() {
        var reach = new Choice<>(
                "Apply to",
                () -> Choice.texts(targets.scopes(), MaterialSheet::text),
                targets::scope,
                targets::setScope);
        var which = new Choice<>(
                "Name", () -> Choice.texts(targets.choices(), targets::name), targets::chosen, targets::choose);
        return new Sheet("Material")
                .shownWhen(() -> !targets.choices().isEmpty())
                .action(
                        Glyph.UNDO,
                        "Reset Material",
                        () -> nodes().isMaterialEdited(targets.nodes(), targets.scope()),
                        () -> nodes().resetMaterial(targets.nodes(), targets.scope()))
                .add(reach, "What a change applies to")
                .add(which, "The materials that a change applies to")
                .add(
                        "Colour",
                        "The base colour, which tints any texture",
                        new ColorEditor(),
                        () -> shown().baseColor(),
                        color -> workspace.adjust(
                                "Colour", () -> nodes().setColor(targets.nodes(), targets.scope(), color)))
                .add(
                        "Metalness",
                        "",
                        new SliderEditor(0, 1),
                        () -> (double) shown().metallic(),
                        value -> workspace.adjust(
                                "Metalness", () -> nodes().setMetallic(targets.nodes(), targets.scope(), value)))
                .add(
                        "Roughness",
                        "",
                        new SliderEditor(0, 1),
                        () -> (double) shown().roughness(),
                        value -> workspace.adjust(
                                "Roughness", () -> nodes().setRoughness(targets.nodes(), targets.scope(), value)))
                .add(
                        "Opacity",
                        "",
                        new SliderEditor(0, 1),
                        () -> shown().alphaMode() == PbrMaterial.AlphaMode.OPAQUE
                                ? 1.0
                                : shown().baseColor().alpha(),
                        value -> workspace.adjust(
                                "Opacity", () -> nodes().setOpacity(targets.nodes(), targets.scope(), value)));
    }

    private NodeEdits nodes() {
        return workspace.document().nodes();
    }

    private PbrMaterial shown() {
        return Objects.requireNonNull(targets.chosen().material());
    }

    private static String text(Scope scope) {
        return switch (scope) {
            case PART -> "This part";
            case MATERIAL -> "All of this material";
            case MODEL -> "The whole model";
        };
    }
}
