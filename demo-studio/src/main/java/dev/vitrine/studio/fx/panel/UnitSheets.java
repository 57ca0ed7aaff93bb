package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SwitchEditor;
import dev.vitrine.studio.fx.view.ViewOptions;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** The unit and the precision of figures. The models' own unit is offered only where no file states it, or on request. */
final class UnitSheets {
    private final Workspace workspace;
    private @Nullable SceneDocument overridden;

    private UnitSheets(Workspace workspace) {
        this.workspace = workspace;
    }

    static List<Sheet> of(Workspace workspace, SettingRows rows) {
        var sheets = new UnitSheets(workspace);
        var note = new Label("This says what a length of 1 in the models stands for. It converts nothing.");
        note.getStyleClass().add("note");
        Sheet own = new Sheet("Models' Unit").shownWhen(() -> !sheets.isStated() || sheets.overrides());
        rows.addAlone(own, RenderSetting.UNIT).append(note, () -> {});
        return List.of(
                rows.addTo(new Sheet("Units"), RenderSetting.Category.MEASUREMENT),
                new Sheet("File's Unit")
                        .shownWhen(sheets::isStated)
                        .show("Stated", () -> ViewOptions.name(workspace.units().stated()))
                        .add(
                                "Override",
                                "For a file that states the wrong unit",
                                new SwitchEditor(),
                                sheets::overrides,
                                sheets::setOverrides),
                own);
    }

    private boolean isStated() {
        return workspace.units().stated() != LengthUnit.NONE;
    }

    private boolean overrides() {
        return workspace.document().equals(overridden)
                || workspace.units().stated() != workspace.units().world();
    }

    private void setOverrides(boolean on) {
        overridden = on ? workspace.document() : null;
        if (!on) {
            workspace.units().useStated();
        }
        workspace.changed();
    }
}
