package dev.vitrine.studio.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.dialog.FilePrompts;
import dev.vitrine.studio.fx.panel.AnimationBar;
import dev.vitrine.studio.fx.panel.Inspector;
import dev.vitrine.studio.fx.panel.NoticeBar;
import dev.vitrine.studio.fx.panel.SceneTree;
import dev.vitrine.studio.fx.panel.StatusLine;
import dev.vitrine.studio.fx.view.Devices;
import dev.vitrine.studio.fx.view.Stages;
import dev.vitrine.studio.fx.view.ViewGrid;
import dev.vitrine.studio.fx.view.ViewOptions;
import dev.vitrine.studio.workspace.FileWatch;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.StudioPreferences;
import dev.vitrine.studio.workspace.StudioPreferences.Switch;
import dev.vitrine.studio.workspace.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** One window of the studio: its parts, put together. */
final class StudioWindow {
    private final Stage stage = new Stage();
    private final BorderPane root = new BorderPane();
    private final Studios studios;
    private final Workspace workspace;
    private final SceneFiles files;
    private final FilePrompts prompts;
    private final ViewGrid views;
    private final CompletableFuture<Void> opened;

    StudioWindow(Studios studios, FxViewport viewport, Workspace workspace, List<Path> arguments) {
        this.studios = studios;
        this.workspace = workspace;
        StudioPreferences preferences = studios.preferences();
        files = new SceneFiles(workspace, this::mayDiscard, preferences::remember);
        prompts = new FilePrompts(stage, files);
        views = new ViewGrid(viewport, workspace, preferences);
        // The file is read while the rest is built.
        opened = files.start(arguments).toCompletableFuture();

        var options = new ViewOptions(workspace, views, studios::toggle);
        var devices = new Devices(views, workspace::changed);
        var inspector = new Inspector(workspace, files, prompts, views, options, devices);
        var animation = new AnimationBar(workspace);
        var fileCommands = new FileCommands(studios, this, files, prompts, views);
        var editCommands = new EditCommands(workspace, inspector, animation);
        List<List<Command>> onParts = List.of(
                List.of(options.frame),
                List.of(editCommands.hide, editCommands.isolate, editCommands.showAll),
                List.of(
                        editCommands.ghost,
                        editCommands.ghostOthers,
                        editCommands.highlight,
                        editCommands.resetAppearance),
                List.of(fileCommands.exportSelection, editCommands.remove));
        var tree = new SceneTree(workspace, fileCommands.add, options.frame::run, PartMenu.of(onParts));
        PartMenu.showOnRightClick(PartMenu.of(onParts), views.node(), workspace);
        var bar = new TopBar(studios, this, fileCommands, editCommands, options, views, tree);

        var middle = new VBox(new NoticeBar(workspace, prompts).node(), views.node(), animation.node());
        VBox.setVgrow(views.node(), Priority.ALWAYS);
        var panes = new SidePanes(tree.node(), middle, inspector.node());
        root.setCenter(panes.node());
        root.setTop(bar.node());
        root.setBottom(new StatusLine(workspace, files.jobs(), devices).node());
        root.getStylesheets().add(resource("studio.css"));
        stage.getIcons().add(new Image(resource("icon.png")));
        workspace.onChange(() -> {
            stage.setTitle((workspace.document().isModified() ? "*" : "") + files.title());
            panes.show(preferences.isOn(Switch.TREE), preferences.isOn(Switch.INSPECTOR));
        });

        acceptDrops(root, files::drop);
        acceptDrops(tree.node(), files::add);
        editCommands.listen(root);
        var watch = new FileWatch(workspace, files, () -> preferences.isOn(Switch.RELOAD));
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHidden(event -> {
            watch.close();
            files.jobs().cancel();
            views.close();
        });
    }

    Stage stage() {
        return stage;
    }

    Parent root() {
        return root;
    }

    Workspace workspace() {
        return workspace;
    }

    /** Completes as its first files have fared. */
    CompletableFuture<Void> opened() {
        return opened;
    }

    /** Comes to the front, and opens files as if they had been dropped on it. */
    void open(List<Path> paths) {
        stage.setIconified(false);
        stage.toFront();
        files.drop(paths);
    }

    /** Closes unless the user wants to keep unsaved edits, and returns whether it did. */
    boolean requestClose() {
        boolean may = !workspace.document().isModified() || mayDiscard();
        if (may) {
            stage.close();
        }
        return may;
    }

    /** Opens a window like this one, with a scene of its own. */
    void openAnother() {
        var viewport = new FxViewport();
        viewport.setPresentation(views.main().getPresentation());
        viewport.view().setGpu(workspace.mainView().gpu());
        StudioWindow window = studios.newWindow(viewport, List.of());
        Stages.show(
                window.stage,
                window.root,
                new Placement(
                        Placement.Style.PLACED,
                        (int) stage.getX() + 32,
                        (int) stage.getY() + 32,
                        (int) root.getWidth(),
                        (int) root.getHeight()));
        viewport.requestFocus();
    }

    private static String resource(String name) {
        return requireNonNull(StudioWindow.class.getResource(name)).toExternalForm();
    }

    private boolean mayDiscard() {
        return prompts.mayDiscard();
    }

    private static void acceptDrops(Node target, Consumer<List<Path>> open) {
        target.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(drop -> {
            List<Path> dropped =
                    drop.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (!dropped.isEmpty()) {
                open.accept(dropped);
            }
            drop.setDropCompleted(!dropped.isEmpty());
            drop.consume();
        });
    }
}
