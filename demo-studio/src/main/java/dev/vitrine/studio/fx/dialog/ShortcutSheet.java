package dev.vitrine.studio.fx.dialog;

import atlantafx.base.theme.Styles;
import dev.vitrine.studio.fx.control.Command;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Lists the keys, as the menus have them, and what the pointer does. */
public final class ShortcutSheet {
    private static final int MOST_ROWS = 26;

    private ShortcutSheet() {}

    public static void show(Window owner, List<Menu> menus) {
        Map<String, String> pointer = new LinkedHashMap<>();
        pointer.put("Orbit", "Drag");
        pointer.put("Pan", "Shift+Drag, Middle Drag");
        pointer.put("Zoom", "Wheel, Right Drag");
        pointer.put("Look Around", "Ctrl+Drag, Alt+Drag");
        pointer.put("Fly", "W A S D Q Z");
        pointer.put("Add to Selection", "Shift+Click");
        pointer.put("Clear Selection", "Esc");
        pointer.put("Context Menu", "Right Click");
        var column = new VBox(18, group("In the Picture", pointer));
        var columns = new HBox(36, column);
        int rows = pointer.size();
        for (Menu menu : menus) {
            Map<String, String> keys = new LinkedHashMap<>();
            leaves(menu)
                    .filter(item -> item.getAccelerator() != null)
                    .forEach(item ->
                            keys.put(Command.nameOf(item), item.getAccelerator().getDisplayText()));
            rows += keys.size();
            if (rows > MOST_ROWS) {
                rows = keys.size();
                column = new VBox(18);
                columns.getChildren().add(column);
            }
            column.getChildren().add(group(menu.getText().replace("_", ""), keys));
        }
        columns.setId("shortcuts");
        Dialogs.of(owner, "Shortcuts", columns, ButtonType.CLOSE).show();
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(ShortcutSheet::leaves) : Stream.of(item);
    }

    private static Node group(String title, Map<String, String> keys) {
        var heading = new Label(title);
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        var group = new VBox(3, heading);
        group.setMinWidth(250);
        keys.forEach((action, key) -> {
            var cap = new Label(key);
            cap.getStyleClass().add("key");
            var row = new BorderPane(null, null, cap, null, new Label(action));
            BorderPane.setAlignment(row.getLeft(), Pos.CENTER_LEFT);
            group.getChildren().add(row);
        });
        return group;
    }
}
