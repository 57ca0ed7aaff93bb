package dev.vitrine.studio.fx.panel;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.dialog.Dialogs;
import dev.vitrine.studio.fx.view.Devices;
import dev.vitrine.studio.workspace.LoadQueue;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;

/** The status bar: what is loading or shown, what the tool does, a button for the messages, and the device. */
public final class StatusLine {
    private final StatusBar bar = new StatusBar();

    public StatusLine(Workspace workspace, LoadQueue jobs, Devices devices) {
        Button cancel = button("cancel", jobs::cancel);
        cancel.setText("Cancel");
        Button messages =
                button("messages", () -> Dialogs.messages(bar.getScene().getWindow(), workspace.messages()));
        messages.setGraphic(Glyph.WARNING.node());
        var hint = new Label();
        hint.setId("hint");
        var device = new Label();
        device.setMaxWidth(240);
        bar.setId("status");
        bar.setMinWidth(0);
        bar.getRightItems().addAll(List.of(cancel, hint, messages, device));
        workspace.onChange(() -> {
            bar.setText(jobs.activity().orElseGet(workspace::summary));
            bar.setProgress(jobs.isBusy() ? Math.max(0.03, jobs.progress()) : 0);
            cancel.setVisible(jobs.isBusy());
            hint.setText(hint(workspace));
            messages.setText(ModelCounts.count(workspace.messages().size(), "message", "messages"));
            messages.setVisible(!messages.getText().isEmpty());
            device.setText(devices.drawing().map(Gpu::name).orElse(""));
        });
    }

    public Node node() {
        return bar;
    }

    private static String hint(Workspace workspace) {
        if (workspace.remark() != null) {
            return workspace.remark();
        }
        return switch (workspace.tool()) {
            case MEASURE -> "Click two points. Hold Shift to turn snapping off.";
            case MEASURE_ANGLE -> "Click a point on one leg, the corner, then a point on the other leg.";
            case MEASURE_RADIUS -> "Click a round edge or face, or three points of a circle.";
            case MEASURE_PART -> "Click a part to measure its area and volume.";
            case SELECT_RECTANGLE, SELECT_LASSO -> "Drag around parts. Hold Shift to add, or Ctrl to remove.";
            case MOVE, ROTATE, SCALE ->
                workspace.selected().isEmpty() ? "Click a part." : "Drag a handle. Hold Ctrl to snap to steps.";
            default ->
                workspace.document().world().selection().isIsolating()
                        ? "Only the isolated parts are shown. Press I to show the others."
                        : "";
        };
    }

    private static Button button(String id, Runnable action) {
        var button = new Button();
        button.setId(id);
        button.setOnAction(event -> action.run());
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }
}
