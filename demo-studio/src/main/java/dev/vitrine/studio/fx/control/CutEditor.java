package dev.vitrine.studio.fx.control;

import java.util.OptionalDouble;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** Turns a cut on, slides it from 0 to 1, and flips it. No value is no cut. */
public final class CutEditor extends Editor<OptionalDouble> {
    private final CheckBox on = new CheckBox();
    private final Slider place = SliderEditor.slider(0, 1);
    private final HBox box;

    public CutEditor(Runnable flip) {
        super(OptionalDouble.empty());
        Button flipper = Glyph.FLIP.button("Cut the other side away", flip);
        on.setAccessibleText("Cut");
        on.setOnAction(event -> edited(on.isSelected() ? OptionalDouble.of(0.5) : OptionalDouble.empty()));
        place.valueProperty().subscribe((old, share) -> edited(OptionalDouble.of(share.doubleValue())));
        place.disableProperty().bind(on.selectedProperty().not());
        flipper.disableProperty().bind(place.disableProperty());
        box = new HBox(8, on, place, flipper);
        box.setAlignment(Pos.CENTER_LEFT);
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(OptionalDouble next) {
        on.setSelected(next.isPresent());
        if (!place.isValueChanging()) {
            place.setValue(next.orElse(0.5));
        }
    }
}
