package dev.vitrine.studio.fx.control;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;

/** Turns something on or off. */
public final class SwitchEditor extends Editor<Boolean> {
    private final CheckBox box = new CheckBox();

    public SwitchEditor() {
        super(false);
        box.setOnAction(event -> edited(box.isSelected()));
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(Boolean next) {
        box.setSelected(next);
    }
}
