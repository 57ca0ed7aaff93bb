package dev.vitrine.studio.fx.control;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.SVGPath;
import javafx.util.Duration;

/** The studio's icons, as outlines on a grid of 16. */
public enum Glyph {
    FOLDER("M1.5 3.5h4.5l1.5 2h7v8h-13z M1.5 7.5h13"),
    SAVE("M2.5 2.5h9l2 2v9h-11z M5.5 2.5v3h5v-3 M4.5 13.5v-5h7v5"),
    PICTURE("M1.5 2.5h13v11h-13z M1.5 11.5l4 -4l3.5 3.5l2 -2l3.5 3.5 M10.5 5.5h1v1h-1z"),
    UNDO("M5.5 3l-3 3l3 3 M2.5 6h7a3.75 3.75 0 0 1 0 7.5h-3"),
    REDO("M10.5 3l3 3l-3 3 M13.5 6h-7a3.75 3.75 0 0 0 0 7.5h3"),
    SELECT("M3.5 2l9.5 6l-4.3 1.2l-2.2 4.3z"),
    RECTANGLE(
            "M2.5 5v-2.5h2.5 M7 2.5h2 M11 2.5h2.5v2.5 M13.5 7v2 M13.5 11v2.5h-2.5 M9 13.5h-2 M5 13.5h-2.5v-2.5 M2.5 9v-2"),
    LASSO("M2 6.5a6 4 0 1 0 12 0a6 4 0 1 0 -12 0 M4.5 9.7c-2 2 2 2 0.5 4.8"),
    MOVE("M8 1.5v13 M1.5 8h13 M6 3.5l2 -2l2 2 M6 12.5l2 2l2 -2 M3.5 6l-2 2l2 2 M12.5 6l2 2l-2 2"),
    ROTATE("M13.3 9.5a5.5 5.5 0 1 1 -0.6 -4.3 M13.5 2v3.5h-3.5"),
    SCALE("M2.5 8.5h5v5h-5z M7.5 8.5l6 -6 M9.5 2.5h4v4 M2.5 5.5v-3h3 M13.5 10.5v3h-3"),
    RULER("M1.5 11l9.5 -9.5l3.5 3.5l-9.5 9.5z M4 8.5l1.5 1.5 M6.3 6.2l1.5 1.5 M8.6 3.9l1.5 1.5"),
    SECTION(
            "M8.5 2.5a5.5 5.5 0 0 0 0 11z M8.5 1v14 M11 3.2l1 0.7 M13.3 5.6l0.4 1.2 M13.7 9.2l-0.4 1.2 M12 12.1l-1 0.7"),
    FRAME("M2.5 5.5v-3h3 M10.5 2.5h3v3 M13.5 10.5v3h-3 M5.5 13.5h-3v-3 M6.5 6.5h3v3h-3z"),
    CUBE("M8 1.5l5.7 3v7l-5.7 3l-5.7 -3v-7z M2.3 4.5l5.7 3l5.7 -3 M8 7.5v7"),
    PARALLEL("M2.5 5.5h8v8h-8z M2.5 5.5l3 -3h8v8l-3 3 M10.5 5.5l3 -3"),
    GRID("M2.5 2.5h11v11h-11z M2.5 6.2h11 M2.5 9.8h11 M6.2 2.5v11 M9.8 2.5v11"),
    EDGES("M8 2l6.5 11.5h-13z M4.75 7.75h6.5l-3.25 5.75z"),
    SHADE("M2 8a6 6 0 1 0 12 0a6 6 0 1 0 -12 0 M8 2v12 M8 5h5 M8 8h6 M8 11h5"),
    CORNER("M2.5 2v11.5h11.5 M2.5 10.5l3 3 M2.5 7.5l6 6 M2.5 4.5l9 9"),
    FOUR("M1.5 2.5h13v11h-13z M8 2.5v11 M1.5 8h13"),
    LEFT_PANEL("M1.5 2.5h13v11h-13z M5.5 2.5v11"),
    RIGHT_PANEL("M1.5 2.5h13v11h-13z M10.5 2.5v11"),
    MOON("M13.5 9.8a5.8 5.8 0 1 1 -7.3 -7.3a5.3 5.3 0 0 0 7.3 7.3z"),
    SEARCH("M2.5 7a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0 M10.3 10.3l3.2 3.2"),
    PLUS("M8 3v10 M3 8h10"),
    CROSS("M4 4l8 8 M12 4l-8 8"),
    FLIP("M2.5 5.5h11 M11 3l2.5 2.5l-2.5 2.5 M13.5 10.5h-11 M5 8l-2.5 2.5l2.5 2.5"),
    EYE("M1.5 8q6.5 -8.5 13 0q-6.5 8.5 -13 0z M6.3 8a1.7 1.7 0 1 0 3.4 0a1.7 1.7 0 1 0 -3.4 0"),
    EYE_SHUT("M1.5 8q6.5 -8.5 13 0q-6.5 8.5 -13 0z M3 13l10 -10"),
    CHEVRON("M6.25 4.5l3.5 3.5l-3.5 3.5"),
    GROUP("M8 2.5l6 3.2l-6 3.2l-6 -3.2z M2 9.8l6 3.2l6 -3.2"),
    MESH("M8 3l5.5 9.5h-11z"),
    LIGHT("M6 11c0 -2 -2 -2.5 -2 -5a4 4 0 0 1 8 0c0 2.5 -2 3 -2 5z M6.5 13.5h3"),
    PLAY("M4.5 2.5l9 5.5l-9 5.5z"),
    PAUSE("M4 3h2.5v10h-2.5z M9.5 3h2.5v10h-2.5z"),
    WARNING("M8 2l6.5 12h-13z M8 6.5v3.5 M8 12v0.1");

    private final String outline;

    Glyph(String outline) {
        this.outline = outline;
    }

    public Node node() {
        var path = new SVGPath();
        path.setContent(outline);
        path.setManaged(false);
        path.getStyleClass().add("glyph");
        var box = new Pane(path);
        box.setMinSize(16, 16);
        box.setPrefSize(16, 16);
        box.setMaxSize(16, 16);
        return box;
    }

    /** Makes a button that shows only this, and tells its name on hover and to screen readers. */
    public Button button(String name, Runnable action) {
        var button = new Button();
        button.setOnAction(event -> action.run());
        return dress(button, name);
    }

    public <T extends Labeled> T dress(T control, String name) {
        control.setGraphic(node());
        control.getStyleClass().add("icon");
        control.setAccessibleText(name);
        var tooltip = new Tooltip(name);
        tooltip.setShowDelay(Duration.millis(400));
        control.setTooltip(tooltip);
        return control;
    }
}
