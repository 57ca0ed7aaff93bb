package dev.vitrine.studio.fx.control;

import javafx.scene.Node;
import javafx.scene.control.Label;

/** A value that can only be read. */
final class PlainText extends Editor<String> {
    private final Label label = new Label();

    PlainText() {
        super("");
        label.getStyleClass().add("value");
    }

    @Override
    public Node getEditor() {
        return label;
    }

    @Override
    void show(String next) {
        label.setText(next);
    }
}
