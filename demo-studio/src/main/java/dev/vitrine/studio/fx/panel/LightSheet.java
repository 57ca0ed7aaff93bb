package dev.vitrine.studio.fx.panel;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.studio.workspace.Edits;
import dev.vitrine.studio.workspace.Workspace;

/** The light that the one selected node carries. */
final class LightSheet {
    private final Edits edits;

    LightSheet(Workspace workspace) {
        edits = new Edits(workspace);
    }

    Sheet sheet() {
        return new Sheet("Light")
                .shownWhen(() -> edits.targets().size() == 1 && node().light() != null)
                .action(
                        Glyph.UNDO,
                        "Reset Light",
                        () -> edits.editOf(node()).light() != null,
                        () -> edits.setLight("Reset Light", node(), null))
                .add(
                        "Colour",
                        "",
                        new ColorEditor(),
                        () -> lamp().color(),
                        color -> edits.setLight("Light Colour", node(), new Lamp(color, lamp().intensity())))
                .add(
                        "Intensity",
                        "Lux for a directional light, and else candela; type to go beyond the slider",
                        new SliderEditor(0, 100, 1e9),
                        () -> lamp().intensity(),
                        value -> edits.setLight("Light Intensity", node(), new Lamp(lamp().color(), value)));
    }

    private SceneNode node() {
        return edits.targets().get(0);
    }

    private Lamp lamp() {
        return LiveModel.lampOf(node());
    }
}
