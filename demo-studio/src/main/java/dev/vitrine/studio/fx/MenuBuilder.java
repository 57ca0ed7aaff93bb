package dev.vitrine.studio.fx;

import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Fills a menu with commands, and keeps their items up to date. */
final class MenuBuilder {
    private final Menu menu;
    private final Workspace workspace;

    MenuBuilder(String title, Workspace workspace) {
        this.workspace = workspace;
        menu = new Menu(title);
    }

    Menu menu() {
        return menu;
    }

    MenuBuilder add(Command... commands) {
        for (Command command : commands) {
            menu.getItems().add(command.menuItem());
            workspace.onChange(command::refresh);
        }
        return this;
    }

    MenuBuilder add(MenuBuilder submenu) {
        menu.getItems().add(submenu.menu);
        return this;
    }

    MenuBuilder add(Choice<?> choice) {
        return submenu(choice.name().replace(" axis", " Axis"), choice::items);
    }

    /** Adds a submenu that is filled anew whenever this menu opens. */
    MenuBuilder submenu(String title, Supplier<List<MenuItem>> items) {
        var submenu = new Menu(title);
        menu.addEventHandler(Menu.ON_SHOWING, event -> {
            if (menu.equals(event.getTarget())) {
                submenu.getItems().setAll(items.get());
                submenu.setDisable(submenu.getItems().isEmpty());
            }
        });
        menu.getItems().add(submenu);
        return this;
    }

    MenuBuilder line() {
        menu.getItems().add(new SeparatorMenuItem());
        return this;
    }
}
