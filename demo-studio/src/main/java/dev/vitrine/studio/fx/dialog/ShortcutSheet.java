package dev.vitrine.studio.fx.dialog;

import javafx.scene.layout.BorderPane;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.FlowPane;
import javafx.scene.control.Label;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.Node;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import java.util.stream.Stream;
import atlantafx.base.theme.Styles;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Lists the keys, as the menus have them, and what the pointer does. */
public final class ShortcutSheet {
    private ShortcutSheet() {}

    public static void show(Window owner, List<Menu> menus) {
        Map<String, String> pointer = new LinkedHashMap<>();
        pointer.put("Orbit", "Drag");
        pointer.put("Pan", "Shift+Drag, Middle");
        pointer.put("Zoom", "Wheel, Right");
        pointer.put("Look Around", "Alt+Drag");
        pointer.put("Fly", "W A S D Q Z");
        pointer.put("Select More", "Shift+Click");
        pointer.put("Select Nothing", "Esc");
        var columns = new FlowPane(Orientation.VERTICAL, 36, 16, group("In the picture", pointer));
        columns.setPrefWrapLength(520);
        for (Menu menu : menus) {
            Map<String, String> keys = new LinkedHashMap<>();
            leaves(menu).filter(item -> item.getAccelerator() != null)
                    .forEach(item -> keys.put(item.getText().replace("…", ""), item.getAccelerator().getDisplayText()));
            columns.getChildren().add(group(menu.getText().replace("_", ""), keys));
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
        group.setPrefWidth(250);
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
