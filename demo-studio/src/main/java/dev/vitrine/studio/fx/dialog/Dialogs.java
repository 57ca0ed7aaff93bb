package dev.vitrine.studio.fx.dialog;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/** What all the studio's dialogs have in common, and the smallest of them. */
public final class Dialogs {
    private Dialogs() {}

    static Dialog<ButtonType> of(Window owner, String title, Node content, ButtonType... buttons) {
        var dialog = new Dialog<ButtonType>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        var padded = new StackPane(content);
        padded.getStyleClass().add("dialog-body");
        dialog.getDialogPane().setContent(padded);
        dialog.getDialogPane().getButtonTypes().addAll(List.of(buttons));
        return dialog;
    }

    /** Asks, and returns the answer; closing the dialog cancels. */
    static ButtonType ask(Window owner, String title, String question, ButtonType... answers) {
        var label = new Label(question);
        label.setWrapText(true);
        label.setPrefWidth(380);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return of(owner, title, label, answers).showAndWait().orElse(ButtonType.CANCEL);
    }

    /** Shows sentences, which can be selected and copied. */
    public static void messages(Window owner, List<String> sentences) {
        var text = new TextArea(String.join("\n\n", sentences));
        text.setId("message-text");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefSize(600, 260);
        Dialog<ButtonType> dialog = of(owner, "Messages", text, ButtonType.CLOSE);
        dialog.setResizable(true);
        dialog.show();
    }
}
