package dev.vitrine.studio.fx.control;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Turns a cut on, slides it from 0 to 1, flips it, and takes its position as a number. No value is no cut. */
public final class CutEditor extends Editor<OptionalDouble> {
    private final CheckBox on = new CheckBox();
    private final Slider place = SliderEditor.slider(0, 1);
    private final Label unit = new Label();
    private final NumberBox number;
    private final DoubleSupplier position;
    private final Supplier<String> symbol;
    private final VBox box;

    public CutEditor(Runnable flip, DoubleSupplier position, Supplier<String> symbol, DoubleConsumer typed) {
        super(OptionalDouble.empty());
        Button flipper = Glyph.FLIP.button("Cut the other side away", flip);
        on.setAccessibleText("Cut");
        on.setOnAction(event -> edited(on.isSelected() ? OptionalDouble.of(0.5) : OptionalDouble.empty()));
        place.valueProperty().subscribe((old, share) -> edited(OptionalDouble.of(share.doubleValue())));
        place.disableProperty().bind(on.selectedProperty().not());
        flipper.disableProperty().bind(place.disableProperty());
        this.position = position;
        this.symbol = symbol;
        number = new NumberBox(12, typed);
        number.node().setAccessibleText("Position");
        HBox.setHgrow(number.node(), Priority.ALWAYS);
        var controls = new HBox(8, on, place, flipper);
        controls.setAlignment(Pos.CENTER_LEFT);
        var exact = new HBox(8, number.node(), unit);
        exact.setAlignment(Pos.CENTER_LEFT);
        exact.visibleProperty().bind(on.selectedProperty());
        exact.managedProperty().bind(on.selectedProperty());
        box = new VBox(2, controls, exact);
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(OptionalDouble next) {
        on.setSelected(next.isPresent());
        number.show(position.getAsDouble());
        unit.setText(symbol.get());
        if (!place.isValueChanging()) {
            place.setValue(next.orElse(0.5));
        }
    }
}
