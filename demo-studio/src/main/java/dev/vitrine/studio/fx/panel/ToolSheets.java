package dev.vitrine.studio.fx.panel;

import atlantafx.base.theme.Styles;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.fx.control.CutEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.workspace.Sections;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.joml.Vector3d;

/** The inspector's page for sections and measurements. */
final class ToolSheets {
    private final Workspace workspace;
    private final VBox rows = new VBox();
    private List<Object> listed = List.of();

    private ToolSheets(Workspace workspace) {
        this.workspace = workspace;
    }

    static List<Sheet> of(Workspace workspace, SettingRows settings) {
        var sheets = new ToolSheets(workspace);
        return List.of(
                settings.addTo(sheets.sections(), RenderSetting.Category.SECTION), sheets.measurements(settings));
    }

    private Sheet sections() {
        var sections = new Sections(workspace);
        Sheet sheet = new Sheet("Section")
                .action(
                        Glyph.CROSS,
                        "Clear Sections",
                        () -> !workspace.document().settings().sections().isEmpty(),
                        sections::toggle);
        for (int i = 0; i < 3; i++) {
            int axis = i;
            sheet.add(
                    "Across " + "XYZ".charAt(axis),
                    "",
                    new CutEditor(() -> sections.flip(axis)),
                    () -> sections.cuts(axis) ? OptionalDouble.of(sections.share(axis)) : OptionalDouble.empty(),
                    share -> {
                        if (share.isPresent() && sections.cuts(axis)) {
                            sections.slide(axis, share.getAsDouble());
                        } else {
                            sections.setCut(axis, share.isPresent());
                        }
                    });
        }
        return sheet;
    }

    private Sheet measurements(SettingRows settings) {
        rows.setId("measurements");
        Sheet sheet = new Sheet("Measurements")
                .action(
                        Glyph.CROSS,
                        "Clear Measurements",
                        () -> !workspace.document().measurements().isEmpty(),
                        () -> keep("Clear Measurements", List.of()));
        return settings.addTo(sheet, RenderSetting.Category.MEASUREMENT).append(rows, this::list);
    }

    private void keep(String edit, List<Measurement> left) {
        workspace.document().edit(edit, () -> workspace.document().setMeasurements(left));
    }

    private void list() {
        List<Measurement> all = workspace.document().measurements();
        LengthUnit unit = workspace.document().settings().get(RenderSetting.UNIT);
        if (listed.equals(List.of(all, unit))) {
            return;
        }
        listed = List.of(all, unit);
        rows.getChildren().setAll(all.stream().map(way -> row(way, unit)).toList());
        if (all.isEmpty()) {
            var note = new Label("Press M, then click two points on a model.");
            note.getStyleClass().add("note");
            rows.getChildren().add(note);
        }
    }

    private Node row(Measurement way, LengthUnit unit) {
        Vector3d span = way.to().sub(way.from(), new Vector3d()).absolute();
        // What is left of a flat face after rounding is not worth reading.
        DoubleFunction<String> part = length -> unit.format(length < way.length() * 1e-5 ? 0 : length);
        var length = new Label(unit.format(way.length()));
        length.getStyleClass().add("length");
        var parts = new Label("X " + part.apply(span.x) + "   Y " + part.apply(span.y) + "   Z " + part.apply(span.z));
        parts.getStyleClass().addAll(Styles.TEXT_MUTED, "parts");
        var texts = new VBox(1, length, parts);
        HBox.setHgrow(texts, Priority.ALWAYS);
        var row = new HBox(texts, Glyph.CROSS.button("Remove", () -> {
            List<Measurement> left = new ArrayList<>(workspace.document().measurements());
            left.remove(way);
            keep("Remove Measurement", left);
        }));
        row.getStyleClass().add("measurement");
        return row;
    }
}
