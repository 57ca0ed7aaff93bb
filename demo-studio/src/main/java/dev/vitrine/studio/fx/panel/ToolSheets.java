package dev.vitrine.studio.fx.panel;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.fx.control.CutEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.workspace.Sections;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The inspector's page for sections, measurements and units. */
final class ToolSheets {
    private final Workspace workspace;

    private ToolSheets(Workspace workspace) {
        this.workspace = workspace;
    }

    static List<Sheet> of(Workspace workspace, SettingRows settings) {
        var sheets = new ToolSheets(workspace);
        Sheet sections = settings.addTo(sheets.sections(), RenderSetting.Category.SECTION);
        return Stream.concat(
                        Stream.of(sections, new MeasurementSheet(workspace).sheet()),
                        UnitSheets.of(workspace, settings).stream())
                .toList();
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
                    new CutEditor(
                            () -> sections.flip(axis),
                            () -> sections.position(axis),
                            () -> workspace.units().symbol(),
                            position -> sections.setPosition(axis, position)),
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
}
