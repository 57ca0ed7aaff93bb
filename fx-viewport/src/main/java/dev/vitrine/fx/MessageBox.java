package dev.vitrine.fx;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;

/** Shows a failure as light text on a dark plate, which reads on any picture and in any theme. */
final class MessageBox extends StackPane {
    private static final String STYLE =
            "-fx-background-color: #202024f0; -fx-background-radius: 6;" + " -fx-text-fill: white; -fx-padding: 10 14;";

    MessageBox(ObservableValue<String> message) {
        setManaged(false);
        setMouseTransparent(true);
        setAlignment(Pos.BOTTOM_CENTER);
        setPadding(new Insets(12));
        // The label is made late, since the first control of an application costs it a style sheet.
        message.subscribe(text -> {
            setVisible(text != null);
            getChildren().clear();
            if (text != null) {
                var label = new Label(text);
                label.setWrapText(true);
                label.setMaxWidth(560);
                label.setMinSize(0, 0);
                label.setStyle(STYLE);
                getChildren().add(label);
            }
        });
    }
}
