package dev.vitrine.studio.fx.panel;

import atlantafx.base.theme.Styles;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.workspace.Measurements;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.PartSize;
import dev.vitrine.view.ShapeMeasurement;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.joml.Vector3d;

/** Lists the document's measurements of every kind, each in one unit. */
final class MeasurementSheet {
    private final Workspace workspace;
    private final VBox rows = new VBox();
    private List<Object> listed = List.of();

    MeasurementSheet(Workspace workspace) {
        this.workspace = workspace;
    }

    Sheet sheet() {
        rows.setId("measurements");
        var edits = new Measurements(workspace);
        return new Sheet("Measurements")
                .action(Glyph.CROSS, "Clear Measurements", edits::any, edits::clear)
                .append(rows, () -> list(edits));
    }

    private void list(Measurements edits) {
        SceneDocument document = workspace.document();
        MeasurementFormat format = workspace.units().format();
        List<Object> subject = List.of(
                document.measurements(),
                document.shapeMeasurements(),
                format.length(1),
                document.settings().get(RenderSetting.DECIMALS));
        if (listed.equals(subject)) {
            return;
        }
        listed = subject;
        rows.getChildren().clear();
        document.measurements()
                .forEach(way -> add(format.length(way.length()), spans(way, format), () -> edits.remove(way)));
        document.shapeMeasurements().forEach(shape -> add(shape, format, () -> edits.remove(shape)));
        if (!edits.any()) {
            var note = new Label(
                    "Press M, then click two points on a model. The Tools menu also measures angles, radii, areas and volumes.");
            note.getStyleClass().add("note");
            rows.getChildren().add(note);
        }
    }

    private static String spans(Measurement way, MeasurementFormat format) {
        Vector3d span = way.to().sub(way.from(), new Vector3d()).absolute();
        // What is left of a flat face after rounding is not worth reading.
        DoubleFunction<String> part = length -> format.length(length < way.length() * 1e-5 ? 0 : length);
        return "X " + part.apply(span.x) + "   Y " + part.apply(span.y) + "   Z " + part.apply(span.z);
    }

    private void add(ShapeMeasurement shape, MeasurementFormat format, Runnable remove) {
        if (shape instanceof ShapeMeasurement.Angle angle) {
            add(format.angle(angle.radians()), "Angle", remove);
        } else if (shape instanceof ShapeMeasurement.Radius radius) {
            add("Radius " + format.length(radius.length()), "Diameter " + format.length(2 * radius.length()), remove);
        } else if (shape instanceof ShapeMeasurement.Size part) {
            PartSize size = part.size();
            String about = size.approximate() ? "≈ " : "";
            String volume = size.volume().isPresent()
                    ? "Volume " + about + format.volume(size.volume().getAsDouble())
                    : "No volume: the mesh is not closed";
            add("Area " + about + format.area(size.area()), volume, remove);
        }
    }

    private void add(String figure, String detail, Runnable remove) {
        var length = new Label(figure);
        length.getStyleClass().add("length");
        var parts = new Label(detail);
        parts.getStyleClass().addAll(Styles.TEXT_MUTED, "parts");
        var texts = new VBox(1, length, parts);
        HBox.setHgrow(texts, Priority.ALWAYS);
        var row = new HBox(texts, Glyph.CROSS.button("Remove Measurement", remove));
        row.getStyleClass().add("measurement");
        rows.getChildren().add(row);
    }
}
