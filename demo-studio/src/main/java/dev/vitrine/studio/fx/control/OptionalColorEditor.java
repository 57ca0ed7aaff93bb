package dev.vitrine.studio.fx.control;

import dev.vitrine.texture.Rgba;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Turns a colour on or off, and sets it. */
public final class OptionalColorEditor extends Editor<Optional<Rgba>> {
    private final CheckBox on = new CheckBox();
    private final ColorEditor color = new ColorEditor();
    private final HBox box = new HBox(8, on, color.getEditor());

    public OptionalColorEditor() {
        super(Optional.empty());
        box.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(color.getEditor(), Priority.ALWAYS);
        color.setValue(Rgba.WHITE);
        color.getEditor().disableProperty().bind(on.selectedProperty().not());
        color.setOnEdit(next -> edited(Optional.of(next)));
        on.setOnAction(event -> edited(on.isSelected() ? Optional.of(color.getValue()) : Optional.empty()));
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(Optional<Rgba> next) {
        on.setSelected(next.isPresent());
        next.ifPresent(color::setValue);
    }
}
