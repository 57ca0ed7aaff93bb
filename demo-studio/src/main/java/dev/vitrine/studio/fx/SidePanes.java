package dev.vitrine.studio.fx;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A middle between two panels, which keep their widths as the window changes, and can be dragged or put away. */
final class SidePanes {

    private static final double WIDEST = 600;

    private final HBox box;
    private final List<Node> left;
    private final List<Node> right;

    SidePanes(Region first, Region middle, Region last) {
        left = List.of(first, grip(first, 140, 220, 1));
        right = List.of(grip(last, 250, 296, -1), last);
        middle.setMinSize(120, 0);
        middle.setPrefWidth(400);
        HBox.setHgrow(middle, Priority.ALWAYS);
        box = new HBox(left.get(0), left.get(1), middle, right.get(0), right.get(1));
        box.setMinSize(0, 0);
        box.getChildren().forEach(child -> child.managedProperty().bind(child.visibleProperty()));
    }

    Node node() {
        return box;
    }

    void show(boolean first, boolean last) {
        left.forEach(node -> node.setVisible(first));
        right.forEach(node -> node.setVisible(last));
    }

    /** Makes the line beside a panel, which is easier to catch than it looks. */
    private static Node grip(Region panel, double narrowest, double width, int direction) {
        panel.setMinWidth(narrowest);
        panel.setPrefWidth(width);
        // It reaches into the panel alone, as anything over a viewport rules out native presentation.
        var reach = new Rectangle(direction > 0 ? -4 : 0, 0, 5, 0);
        reach.setFill(Color.TRANSPARENT);
        reach.setManaged(false);
        var line = new Pane(reach);
        reach.heightProperty().bind(line.heightProperty());
        line.getStyleClass().add("grip");
        line.setViewOrder(-1);
        line.setOnMouseDragged(drag ->
                panel.setPrefWidth(Math.max(narrowest, Math.min(WIDEST, panel.getWidth() + direction * drag.getX()))));
        line.setOnMouseReleased(release -> {
            if (!release.isStillSincePress()) {
                line.getOnMouseDragged().handle(release);
            }
        });
        return line;
    }
}
