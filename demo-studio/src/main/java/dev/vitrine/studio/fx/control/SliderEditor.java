package dev.vitrine.studio.fx.control;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Sets a number by a slider, or exactly by typing it. */
public final class SliderEditor extends Editor<Double> {
    private final Slider slider;
    private final NumberBox number;
    private final HBox box;

    public SliderEditor(double least, double most) {
        this(least, most, most);
    }

    /** Lets typing go beyond the slider's end, up to {@code limit}. */
    public SliderEditor(double least, double most, double limit) {
        super(least);
        double steps = Math.pow(10, 2 - Math.floor(Math.log10(most - least)));
        slider = slider(least, most);
        slider.valueProperty().subscribe((old, place) -> edited(Math.round(place.doubleValue() * steps) / steps));
        number = new NumberBox(4, typed -> edited(Math.max(least, Math.min(limit, typed))));
        box = new HBox(8, slider, number.node());
        box.getStyleClass().add("slider-editor");
    }

    /** Makes a slider in the studio's style, which takes the room that is left in a row. */
    public static Slider slider(double least, double most) {
        var slider = new Slider(least, most, least);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement((most - least) / 50);
        slider.setMinWidth(30);
        slider.setPrefWidth(30);
        HBox.setHgrow(slider, Priority.ALWAYS);
        return slider;
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(Double next) {
        if (!slider.isValueChanging()) {
            slider.setValue(next);
        }
        number.show(next);
    }
}
