package dev.vitrine.studio.fx;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.dialog.ShortcutSheet;
import dev.vitrine.studio.fx.panel.SceneTree;
import dev.vitrine.studio.fx.view.ViewGrid;
import dev.vitrine.studio.fx.view.ViewOptions;
import dev.vitrine.studio.workspace.StudioPreferences.Switch;
import dev.vitrine.studio.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The menus, which have every command and its keys, and beside them buttons for the commonest. */
final class TopBar {
    private final Workspace workspace;
    private final MenuBar menus = new MenuBar();
    private final Command treePanel;
    private final Command inspectorPanel;
    private final Command dark;
    private final HBox box;

    TopBar(
            Studios studios,
            StudioWindow window,
            FileCommands file,
            EditCommands edit,
            ViewOptions view,
            ViewGrid views,
            SceneTree tree) {
        workspace = window.workspace();
        treePanel = studios.toggle("Scene Tree", "F2", Switch.TREE);
        inspectorPanel = studios.toggle("Inspector", "F3", Switch.INSPECTOR);
        dark = studios.toggle("Dark Theme", "Shortcut+D", Switch.DARK);
        Stage stage = window.stage();
        file.fill(menu("_File"));
        menu("_Edit")
                .add(edit.undo, edit.redo)
                .line()
                .add(new Command("Find Part", "Shortcut+F", () -> {
                    if (!treePanel.isChecked()) {
                        treePanel.run();
                    }
                    tree.focusSearch();
                }))
                .add(edit.hide, edit.isolate, edit.showAll)
                .line()
                .add(edit.ghost, edit.ghostOthers, edit.highlight, edit.resetAppearance)
                .line()
                .add(edit.remove);
        menu("_View")
                .add(view.frame, view.resetCamera)
                .add(new MenuBuilder("Look From", workspace).add(view.sides.toArray(Command[]::new)))
                .submenu("Model's Cameras", () -> modelCameras(views))
                .add(view.orthographic)
                .add(view.up)
                .line()
                .add(view.shading)
                .add(new Command("Cycle Shading", "N", view.shading::next))
                .add(view.edges)
                .add(new Command("Cycle Edge Style", "E", view.edges::next))
                .add(view.occlusion, view.grid, view.axes, view.boundingBox)
                .add(new Command("Cycle Frame Statistics", "F4", view.statistics::next));
        menu("_Tools")
                .add(edit.select, edit.rectangle, edit.lasso)
                .add(edit.regionRule)
                .line()
                .add(edit.move, edit.rotate, edit.scale)
                .line()
                .add(edit.measure, edit.angle, edit.radius, edit.partSize, edit.clearMeasurements)
                .line()
                .add(edit.section, edit.play);
        menu("_Window")
                .add(view.fourViews, new Command("View in a New Window", "Shortcut+Shift+N", views::openWindow))
                .add(new Command("Full Screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())))
                .line()
                .add(treePanel, inspectorPanel, dark)
                .line()
                .add(new Command("Shortcuts", "F1", () -> ShortcutSheet.show(stage, menus.getMenus())));
        menus.setMinWidth(Region.USE_PREF_SIZE);

        ToolBar tools = buttons(file, edit, view);
        // In a narrow window it is the buttons that give way.
        tools.setMinWidth(0);
        HBox.setHgrow(tools, Priority.ALWAYS);
        var panels = new HBox(
                dark.button(Glyph.MOON), treePanel.button(Glyph.LEFT_PANEL), inspectorPanel.button(Glyph.RIGHT_PANEL));
        panels.setId("panel-switches");
        panels.setMinWidth(Region.USE_PREF_SIZE);
        box = new HBox(menus, tools, panels);
        box.setId("top-bar");
        box.setMinWidth(0);
    }

    Node node() {
        return box;
    }

    private MenuBuilder menu(String title) {
        var builder = new MenuBuilder(title, workspace);
        menus.getMenus().add(builder.menu());
        return builder;
    }

    private static ToolBar buttons(FileCommands file, EditCommands edit, ViewOptions view) {
        return new ToolBar(
                file.open.button(Glyph.FOLDER),
                file.save.button(Glyph.SAVE),
                file.export.button(Glyph.PICTURE),
                new Separator(Orientation.VERTICAL),
                edit.undo.button(Glyph.UNDO),
                edit.redo.button(Glyph.REDO),
                new Separator(Orientation.VERTICAL),
                edit.select.button(Glyph.SELECT),
                edit.rectangle.button(Glyph.RECTANGLE),
                edit.lasso.button(Glyph.LASSO),
                edit.move.button(Glyph.MOVE),
                edit.rotate.button(Glyph.ROTATE),
                edit.scale.button(Glyph.SCALE),
                edit.measure.button(Glyph.RULER),
                edit.section.button(Glyph.SECTION),
                new Separator(Orientation.VERTICAL),
                view.frame.button(Glyph.FRAME),
                view.orthographic.button(Glyph.PARALLEL),
                view.fourViews.button(Glyph.FOUR),
                new Separator(Orientation.VERTICAL),
                dropdown(Glyph.SHADE, "Shading (N)", view.shading),
                dropdown(Glyph.EDGES, "Edges (E)", view.edges),
                view.occlusion.button(Glyph.CORNER),
                view.grid.button(Glyph.GRID));
    }

    private static MenuButton dropdown(Glyph glyph, String hint, Choice<?> choice) {
        MenuButton button = glyph.dress(new MenuButton(), hint);
        button.setId(choice.name().toLowerCase(Locale.ROOT));
        button.setFocusTraversable(false);
        button.getItems().setAll(choice.items());
        button.setOnShowing(event -> button.getItems().setAll(choice.items()));
        return button;
    }

    private List<MenuItem> modelCameras(ViewGrid views) {
        List<MenuItem> items = new ArrayList<>();
        for (DocumentModel model : workspace.document().models()) {
            Choice.texts(model.model().cameras(), camera -> Choice.label(camera.name(), "Camera"))
                    .forEach((name, camera) -> items.add(new Command(name, "", () -> {
                                model.model()
                                        .lookThrough(
                                                camera, views.active().view().camera());
                                workspace.changed();
                            })
                            .menuItem()));
        }
        return items;
    }
}
