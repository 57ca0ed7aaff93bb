package dev.vitrine.studio.fx;

import dev.vitrine.fx.FxPickEvent;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;

/** The menu of a right click, in the picture and in the tree. */
final class PartMenu {
    private PartMenu() {}

    /** Makes a menu of groups of commands, with a line between them. */
    static ContextMenu of(List<List<Command>> groups) {
        var menu = new ContextMenu();
        for (List<Command> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            for (Command command : group) {
                MenuItem item = command.menuItem();
                // The menu bar has these keys already.
                item.setAccelerator(null);
                menu.getItems().add(item);
            }
        }
        return menu;
    }

    /** Opens it for a right click in any viewport below a node, on the part that is clicked. A right drag still zooms. */
    static void showOnRightClick(ContextMenu menu, Node views, Workspace workspace) {
        views.addEventHandler(FxPickEvent.PICK_CLICKED, click -> {
            if (click.getButton() == MouseButton.SECONDARY && click.getTarget() instanceof Node viewport) {
                click.getPick().ifPresent(pick -> new SelectionEdits(workspace).selectUnlessCovered(pick.node()));
                viewport.requestFocus();
                Point2D place = viewport.localToScreen(click.getX(), click.getY());
                menu.show(viewport.getScene().getWindow(), place.getX(), place.getY());
            }
        });
    }
}
