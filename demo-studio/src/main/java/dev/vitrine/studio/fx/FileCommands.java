package dev.vitrine.studio.fx;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.dialog.Dialogs;
import dev.vitrine.studio.fx.dialog.ExportDialog;
import dev.vitrine.studio.fx.dialog.FilePrompts;
import dev.vitrine.studio.fx.dialog.Gallery;
import dev.vitrine.studio.fx.view.ViewGrid;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.FolderBrowser;
import dev.vitrine.studio.workspace.ModelExport;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.StudioPreferences;
import dev.vitrine.studio.workspace.StudioPreferences.Switch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The File menu, and those of its commands that have buttons too. */
final class FileCommands {
    final Command open;
    final Command add;
    final Command save;
    final Command export;
    final Command exportSelection;

    private final Studios studios;
    private final StudioWindow window;
    private final SceneFiles files;
    private final FilePrompts prompts;

    FileCommands(Studios studios, StudioWindow window, SceneFiles files, FilePrompts prompts, ViewGrid views) {
        this.studios = studios;
        this.window = window;
        this.files = files;
        this.prompts = prompts;
        var exporter = new ExportDialog(window.stage(), window.workspace(), prompts);
        open = new Command("Open…", "Shortcut+O", prompts::open);
        add = new Command("Add Model…", "Shortcut+I", prompts::add);
        save = new Command("Save Scene", "Shortcut+S", prompts::save);
        export = new Command("Export Picture…", "Shortcut+E", () -> exporter.show(views.active()));
        exportSelection = exportModel("Export Selection", window.workspace()::selected)
                .enabledWhen(() -> !window.workspace().selected().isEmpty());
    }

    private Command exportModel(String title, Supplier<List<SceneNode>> nodes) {
        return new Command(title + "…", "", () -> prompts.modelTarget(title)
                .ifPresent(file -> new ModelExport(window.workspace()).start(nodes.get(), file, losses -> {
                    if (!losses.isEmpty() && window.stage().isShowing()) {
                        Dialogs.messages(window.stage(), losses);
                    }
                })));
    }

    void fill(MenuBuilder menu) {
        var browser = new FolderBrowser(window.workspace(), files);
        BooleanSupplier inFolder = () -> files.folder().isPresent();
        menu.add(open)
                .submenu("Open Recent", this::recent)
                .add(add, new Command("Open Animation…", "Shortcut+Shift+O", prompts::openAnimation))
                .add(new Command(
                        "Gallery…",
                        "Shortcut+G",
                        () -> Gallery.show(
                                window.stage(),
                                file -> files.open(List.of(file)),
                                name -> studios.runExample(name, window.workspace()))))
                .line()
                .add(new Command("Next in Folder", "Page Down", () -> browser.step(1)).enabledWhen(inFolder))
                .add(new Command("Previous in Folder", "Page Up", () -> browser.step(-1)).enabledWhen(inFolder))
                .add(
                        new Command("Reload", "Shortcut+R", files::reloadAll),
                        studios.toggle("Reload When Changed", "", Switch.RELOAD))
                .line()
                .add(save, new Command("Save Scene As…", "Shortcut+Shift+S", prompts::saveAs))
                .line()
                .add(export)
                .add(
                        exportModel(
                                        "Export Scene as Model",
                                        () -> List.of(window.workspace()
                                                .document()
                                                .world()
                                                .root()))
                                .enabledWhen(() ->
                                        !window.workspace().document().models().isEmpty()),
                        exportSelection)
                .line()
                .add(new Command("New Window", "Shortcut+N", window::openAnother))
                .add(new Command("Close Window", "Shortcut+W", window::requestClose))
                .add(new Command("Quit", "Shortcut+Q", studios::quit));
    }

    private List<MenuItem> recent() {
        StudioPreferences preferences = studios.preferences();
        List<MenuItem> items = new ArrayList<>();
        for (Path file : preferences.recent()) {
            Path folder = file.getParent();
            String place = folder == null || folder.getFileName() == null ? "" : " in " + folder.getFileName();
            items.add(new Command(FileNames.oneLine(file.getFileName() + place), "", () -> files.open(List.of(file)))
                    .menuItem());
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
            items.add(new Command("Clear List", "", () -> preferences.setRecent(List.of())).menuItem());
        }
        return items;
    }
}
