package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.ToolBarModel;
import dev.vitrine.view.host.ToolBarModel.Command;
import dev.vitrine.view.host.ToolBarModel.State;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.jspecify.annotations.Nullable;

/**
 * A viewport's tools, framing, standard views, edges, and what hides, isolates, ghosts and shows parts. Items of your own
 * follow those. Its style class is {@code fx-tool-bar}. It needs no closing: the viewport does not keep it alive.
 */
public final class FxToolBar extends ToolBar {
    private final ObjectProperty<@Nullable FxViewport> viewport = new SimpleObjectProperty<>(this, "viewport");
    private final ObjectProperty<@Nullable BiConsumer<List<SceneNode>, Boolean>> visibilityHandler =
            new SimpleObjectProperty<>(this, "visibilityHandler");
    private final ObservableList<ViewTool> tools = FXCollections.observableArrayList(ViewTool.values());
    private final Map<ViewTool, ToggleButton> toolButtons = new EnumMap<>(ViewTool.class);
    private final Map<Command, ButtonBase> commandButtons = new EnumMap<>(Command.class);
    private final PanelLink<State, ToolBarModel> link = new PanelLink<>(ToolBarModel::new, State.NO_VIEW, this::show);

    /** Makes a toolbar with no viewport, as FXML does. */
    public FxToolBar() {
        getStyleClass().add("fx-tool-bar");
        setAccessibleText(Messages.get("toolbar"));
        for (ViewTool tool : ViewTool.values()) {
            toolButtons.put(tool, button(tool));
        }
        for (Command command : Command.values()) {
            commandButtons.put(command, button(command));
            if (command.startsGroup()) {
                getItems().add(new Separator());
            }
            getItems().add(commandButtons.get(command));
        }
        placeTools();
        tools.subscribe(this::placeTools);
        visibilityHandler.subscribe((old, handler) -> link.setVisibilityHandler(handler));
        viewport.subscribe(next -> link.follow(next == null ? null : next.panels));
    }

    /** Makes a toolbar that works on a viewport. */
    public FxToolBar(FxViewport viewport) {
        this();
        setViewport(requireNonNull(viewport));
    }

    /** The viewport that it follows, or {@code null}. */
    public ObjectProperty<@Nullable FxViewport> viewportProperty() {
        return viewport;
    }

    public @Nullable FxViewport getViewport() {
        return viewport.get();
    }

    public void setViewport(@Nullable FxViewport next) {
        viewport.set(next);
    }

    /** Returns the tools that have a button, in order, to be changed; at first all. */
    public ObservableList<ViewTool> getTools() {
        return tools;
    }

    /**
     * What shows and hides nodes when the user asks for that here, as to make it a step that can be undone. It is called on
     * the JavaFX thread with the nodes and whether they are to be visible. With {@code null}, the default, they just change.
     */
    public ObjectProperty<@Nullable BiConsumer<List<SceneNode>, Boolean>> visibilityHandlerProperty() {
        return visibilityHandler;
    }

    public @Nullable BiConsumer<List<SceneNode>, Boolean> getVisibilityHandler() {
        return visibilityHandler.get();
    }

    public void setVisibilityHandler(@Nullable BiConsumer<List<SceneNode>, Boolean> handler) {
        visibilityHandler.set(handler);
    }

    private void placeTools() {
        getItems().removeAll(toolButtons.values());
        getItems().addAll(0, tools.stream().distinct().map(toolButtons::get).toList());
    }

    private void show(State state) {
        toolButtons.forEach((tool, button) -> {
            button.setDisable(!state.open());
            button.setSelected(tool == state.tool());
        });
        commandButtons.forEach((command, button) -> {
            button.setDisable(!state.isEnabled(command));
            if (button instanceof ToggleButton toggle) {
                toggle.setSelected(state.isPressed(command));
            }
        });
    }

    private ToggleButton button(ViewTool tool) {
        ToggleButton button = labelled(new ToggleButton(), Messages.name("tool", tool), ToolBarModel.tip(tool));
        button.setOnAction(event -> link.send(model -> model.setTool(tool)));
        var icon = new Pane();
        icon.setPrefSize(16, 16);
        for (double[] points : ToolBarModel.icon(tool)) {
            var line = new Polyline(points);
            line.strokeProperty().bind(button.textFillProperty());
            line.setStrokeWidth(1.2);
            line.setStrokeLineCap(StrokeLineCap.ROUND);
            line.setStrokeLineJoin(StrokeLineJoin.ROUND);
            line.setManaged(false);
            icon.getChildren().add(line);
        }
        if (!icon.getChildren().isEmpty()) {
            button.setGraphic(icon);
            button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        }
        return button;
    }

    private ButtonBase button(Command command) {
        if (command == Command.VIEW) {
            return labelled(viewMenu(), command.text(), command.tip());
        }
        ButtonBase button = command.isToggle() ? new ToggleButton() : new Button();
        button.setOnAction(event -> link.send(model -> model.perform(command)));
        return labelled(button, command.text(), command.tip());
    }

    private MenuButton viewMenu() {
        var menu = new MenuButton();
        for (ViewCommand side : ToolBarModel.SIDES) {
            menu.getItems().add(performing(new MenuItem(Messages.name("toolbar", side)), side));
        }
        var orthographic = new CheckMenuItem(Messages.get("toolbar.orthographic"));
        menu.getItems().addAll(new SeparatorMenuItem(), performing(orthographic, ViewCommand.TOGGLE_ORTHOGRAPHIC));
        menu.setOnShowing(event -> link.send(model -> orthographic.setSelected(model.isOrthographic())));
        return menu;
    }

    private MenuItem performing(MenuItem item, ViewCommand command) {
        item.setMnemonicParsing(false);
        item.setOnAction(event -> link.send(model -> model.perform(command)));
        return item;
    }

    private static <B extends ButtonBase> B labelled(B button, String text, String tip) {
        button.setMnemonicParsing(false);
        button.setText(text);
        button.setTooltip(new Tooltip(tip));
        return button;
    }
}
