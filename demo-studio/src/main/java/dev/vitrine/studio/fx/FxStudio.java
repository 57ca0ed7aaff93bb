package dev.vitrine.studio.fx;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.studio.content.OpenModel;
import dev.vitrine.view.SceneView;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The studio's window: a tool bar, the viewport and a status bar. */
final class FxStudio {
    static final String STYLESHEET =
            requireNonNull(FxStudio.class.getResource("studio.css")).toExternalForm();

    private final Stage stage;
    private final FxViewport viewport;
    private final OpenModel model;
    private final BorderPane root = new BorderPane();

    FxStudio(Stage stage, FxViewport viewport, OpenModel model) {
        this.stage = stage;
        this.viewport = viewport;
        this.model = model;
        // In a narrow window it is the tools that give way, as they have keys and an overflow menu.
        var clips = new ToolBar(new ClipChooser(model).node());
        clips.setMinWidth(ToolBar.USE_PREF_SIZE);
        clips.setMaxHeight(Double.MAX_VALUE);
        ToolBar tools = toolBar();
        tools.setMaxHeight(Double.MAX_VALUE);
        HBox.setHgrow(tools, Priority.ALWAYS);
        root.setTop(new HBox(tools, clips));
        root.setCenter(viewport);
        root.setBottom(new StatusLine(model, viewport.view()).node());
        acceptDrops();
        model.onChange(() -> stage.setTitle(model.title()));
    }

    Parent root() {
        return root;
    }

    private ToolBar toolBar() {
        SceneView view = viewport.view();
        var openModel = new Button("Open Model…", Glyph.FOLDER.node());
        openModel.setOnAction(event -> choose("Open Model", file -> model.open(List.of(file))));
        var openAnimation = new Button("Open Animation…", Glyph.FILM.node());
        openAnimation.setOnAction(event -> choose("Open Animation", model::openAnimation));

        int argb = view.settings().background().toArgb();
        Color background = Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255);
        var modelColor = new ColorButton(stage, "Model Colour", null, viewport::setModelColor);
        var backgroundColor = new ColorButton(
                stage, "Background Colour", background, color -> viewport.setBackgroundColor(requireNonNull(color)));

        var box = new ToggleButton("Bounding Box", Glyph.BOX.node());
        box.setOnAction(event -> view.changeSettings(settings -> settings.withBoundingBox(box.isSelected())));
        var frame = new Button("Frame", Glyph.FRAME.node());
        frame.setOnAction(event -> view.frameAll());

        return new ToolBar(
                tool(openModel, "open-model", "Open a model, or drop its file on the window", "Shortcut+O"),
                tool(
                        openAnimation,
                        "open-animation",
                        "Play a clip from another file, matched by joint name",
                        "Shortcut+Shift+O"),
                new Separator(Orientation.VERTICAL),
                tool(modelColor.node(), "model-color", "Replace the base colour of every material", "Shortcut+L"),
                tool(backgroundColor.node(), "background-color", "Change the background", "Shortcut+Shift+L"),
                new Separator(Orientation.VERTICAL),
                tool(box, "bounding-box", "Show the box around the model", "Shortcut+B"),
                tool(frame, "frame", "Fit the model into the picture", "Shortcut+F"));
    }

    private ButtonBase tool(ButtonBase button, String id, String hint, String shortcut) {
        KeyCombination keys = KeyCombination.valueOf(shortcut);
        button.setId(id);
        button.getStyleClass().add(Styles.FLAT);
        button.setTooltip(new Tooltip(hint + " (" + keys.getDisplayText() + ")"));
        root.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (keys.match(key)) {
                key.consume();
                button.fire();
            }
        });
        return button;
    }

    private void choose(String title, Consumer<Path> open) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        // GTK matches patterns by letter case.
        List<String> patterns = ModelLoader.extensions().stream()
                .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Models and animations", patterns));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        Path folder = model.folder();
        chooser.setInitialDirectory(folder == null ? null : folder.toFile());
        File file = chooser.showOpenDialog(stage);
        if (file != null) {
            open.accept(file.toPath());
            viewport.requestFocus();
        }
    }

    private void acceptDrops() {
        root.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(drop -> {
            List<File> files = drop.getDragboard().getFiles();
            if (!files.isEmpty()) {
                model.drop(files.get(0).toPath());
            }
            drop.setDropCompleted(!files.isEmpty());
        });
    }
}
