package dev.vitrine.studio.fx.control;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** Picks one of several texts. */
final class ChoiceEditor extends Editor<String> {
    private final ComboBox<String> list = new ComboBox<>();
    private boolean offering;

    ChoiceEditor() {
        super("");
        list.setPrefWidth(0);
        list.valueProperty().subscribe((old, text) -> {
            if (text != null && !offering) {
                edited(text);
            }
        });
    }

    void offer(List<String> texts) {
        if (!texts.equals(list.getItems())) {
            offering = true;
            list.getItems().setAll(texts);
            offering = false;
        }
    }

    @Override
    public Node getEditor() {
        return list;
    }

    @Override
    void show(String next) {
        list.setValue(next);
    }
}
