package dev.vitrine.studio.fx;

import atlantafx.base.theme.Styles;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.content.OpenModel;
import dev.vitrine.view.SceneView;
import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;

/** The status bar: what is loading or shown, a button for the messages, and the device. */
final class StatusLine {
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final StatusBar bar = new StatusBar();
    private volatile @Nullable Gpu named;

    StatusLine(OpenModel model, SceneView view) {
        var messages = new Button("", Glyph.WARNING.node());
        messages.setId("messages");
        messages.getStyleClass().addAll(Styles.FLAT, Styles.SMALL, Styles.WARNING);
        messages.setOnAction(event -> showMessages(model.messages()));
        var device = new Label();
        bar.setId("status");
        bar.getRightItems().addAll(List.of(messages, device));
        model.onChange(() -> {
            bar.setText(model.status());
            bar.setProgress(model.isLoading() ? ProgressBar.INDETERMINATE_PROGRESS : 0);
            bar.pseudoClassStateChanged(FAILED, model.hasFailed());
            messages.setText(ModelCounts.count(model.messages().size(), "message", "messages"));
            messages.setVisible(!model.messages().isEmpty());
        });
        view.addFrameListener(frame -> {
            Gpu gpu = view.gpu();
            if (gpu != null && !gpu.equals(named)) {
                named = gpu;
                Platform.runLater(() -> device.setText(gpu.name()));
            }
        });
    }

    Node node() {
        return bar;
    }

    private void showMessages(List<String> lines) {
        var text = new TextArea(String.join("\n\n", lines));
        text.setId("message-text");
        text.setEditable(false);
        text.setWrapText(true);
        var dialog = new Dialog<ButtonType>();
        dialog.initOwner(bar.getScene().getWindow());
        dialog.setTitle("Messages");
        dialog.setResizable(true);
        var padded = new StackPane(text);
        padded.setStyle("-fx-padding: 14");
        dialog.getDialogPane().setContent(padded);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
