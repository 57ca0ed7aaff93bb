package dev.vitrine.studio.fx.panel;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.NodeEdits;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;

/** The light that the one selected node carries. */
final class LightSheet {
    private final Workspace workspace;
    private final SelectionEdits edits;

    LightSheet(Workspace workspace) {
        this.workspace = workspace;
        edits = new SelectionEdits(workspace);
    }

    Sheet sheet() {
        return new Sheet("Light")
                .shownWhen(() -> edits.targets().size() == 1 && node().light() != null)
                .action(Glyph.UNDO, "Reset Light", () -> nodes().isLightEdited(node()), () -> nodes().resetLight(
                                node()))
                .add(
                        "Colour",
                        "",
                        new ColorEditor(),
                        () -> light().color(),
                        color -> workspace.adjust(
                                "Light Colour", () -> nodes().setLight(node(), color, light().intensity())))
                .add(
                        "Intensity",
                        "Lux for a directional light, and else candela; type to go beyond the slider",
                        new SliderEditor(0, 100, 1e9),
                        () -> (double) light().intensity(),
                        value -> workspace.adjust(
                                "Light Intensity", () -> nodes().setLight(node(), light().color(), value)));
    }

    private NodeEdits nodes() {
        return workspace.document().nodes();
    }

    private SceneNode node() {
        return edits.targets().get(0);
    }

    private SceneLight light() {
        return requireNonNull(node().light());
    }
}
