package dev.vitrine.studio.fx;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;

/** The studio's icons, as outlines on a grid of 16. */
enum Glyph {
    FOLDER("M1.5 3h4.5l1.5 2h7v8h-13z M1.5 7h13"),
    FILM("M1.5 2.5h13v11h-13z M4.5 2.5v11 M11.5 2.5v11 M1.5 6h3 M1.5 10h3 M11.5 6h3 M11.5 10h3"),
    BOX("M8 1.5l6 3v7l-6 3l-6 -3v-7z M2 4.5l6 3l6 -3 M8 7.5v7"),
    FRAME("M2 6v-4h4 M10 2h4v4 M14 10v4h-4 M6 14h-4v-4 M6.5 6.5h3v3h-3z"),
    PLAY("M4.5 2.5l9 5.5l-9 5.5z"),
    PAUSE("M4 3h2.5v10h-2.5z M9.5 3h2.5v10h-2.5z"),
    WARNING("M8 2l6.5 12h-13z M8 6.5v3.5 M8 12v0.1");

    private final String outline;

    Glyph(String outline) {
        this.outline = outline;
    }

    Node node() {
        var path = new SVGPath();
        path.setContent(outline);
        path.getStyleClass().add("glyph");
        var box = new StackPane(path);
        box.setMinSize(16, 16);
        box.setMaxSize(16, 16);
        return box;
    }
}
