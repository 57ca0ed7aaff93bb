package dev.vitrine.studio.fx.control;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sets three numbers. Those that are not typed keep all their digits. */
public final class VectorEditor extends Editor<Vector3dc> {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final List<NumberBox> numbers = new ArrayList<>();
    private final HBox box = new HBox(4);

    public VectorEditor() {
        super(new Vector3d());
        for (String name : AXES) {
            int axis = numbers.size();
            var number = new NumberBox(12, typed -> edited(new Vector3d(getValue()).setComponent(axis, typed)));
            number.node().getStyleClass().add(name);
            number.node().setAccessibleText(name);
            HBox.setHgrow(number.node(), Priority.ALWAYS);
            numbers.add(number);
            box.getChildren().add(number.node());
        }
    }

    @Override
    public Node getEditor() {
        return box;
    }

    /** Rounds to four digits of the largest, which hides a float's noise, but to no coarser than thousandths. */
    @Override
    void show(Vector3dc next) {
        double largest = Math.max(Math.abs(next.get(next.maxComponent())), 1e-6);
        double steps = Math.max(1e3, Math.pow(10, 3 - Math.floor(Math.log10(largest))));
        for (int axis = 0; axis < 3; axis++) {
            numbers.get(axis).show(Math.rint(next.get(axis) * steps) / steps);
        }
    }
}
