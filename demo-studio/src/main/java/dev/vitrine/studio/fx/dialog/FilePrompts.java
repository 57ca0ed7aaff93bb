package dev.vitrine.studio.fx.dialog;

import dev.vitrine.asset.ModelExporter;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.studio.content.Panoramas;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.SceneFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks for files, and whether to save. */
public final class FilePrompts {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't Save", ButtonBar.ButtonData.NO);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonBar.ButtonData.YES);

    private final Window owner;
    private final SceneFiles files;

    public FilePrompts(Window owner, SceneFiles files) {
        this.owner = owner;
        this.files = files;
    }

    public void open() {
        several(withFormats(chooser("Open Model or Scene", "All models and scenes", FileNames.openableExtensions())))
                .ifPresent(files::open);
    }

    public void add() {
        several(modelChooser("Add Model")).ifPresent(files::add);
    }

    public void openAnimation() {
        one(modelChooser("Open Animation")).ifPresent(files::openAnimation);
    }

    public Optional<Path> panorama() {
        return one(chooser("Open Environment", "Panoramas", Panoramas.EXTENSIONS));
    }

    public void locate(DocumentModel lost) {
        one(modelChooser("Locate " + FileNames.nameOf(lost.file()))).ifPresent(file -> files.locate(lost, file));
    }

    /** Saves where the scene is, or else asks; returns whether it is saved. */
    public boolean save() {
        Path file = files.sceneFile();
        return file == null ? saveAs() : files.save(file);
    }

    public boolean saveAs() {
        return target("Save Scene", "Vitrine scenes", SceneDocument.EXTENSION)
                .map(files::save)
                .orElse(false);
    }

    /** Asks about unsaved edits, and returns whether the scene may go. */
    public boolean mayDiscard() {
        ButtonType answer = Dialogs.ask(
                owner,
                "Unsaved Edits",
                "Save the edits to this scene? Model files are never changed.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL);
        return answer.equals(DISCARD) || (answer.equals(SAVE) && save());
    }

    /** Asks where to write a file, and sees to its ending, so that no model is written over. */
    Optional<Path> target(String title, String kind, String ending) {
        FileChooser chooser = chooser(title, kind, List.of(ending));
        chooser.setInitialFileName(stem() + "." + ending);
        return target(chooser, List.of(ending), () -> ending);
    }

    /** Asks where to export a model. A name with no ending that can be written gets that of the chosen filter. */
    public Optional<Path> modelTarget(String title) {
        List<ModelFormat> formats = new ModelExporter().formats();
        List<String> endings =
                formats.stream().flatMap(format -> format.extensions().stream()).toList();
        FileChooser chooser = chooser(title, "All formats (" + String.join(", ", endings) + ")", endings);
        Map<FileChooser.ExtensionFilter, String> filters = new LinkedHashMap<>();
        formats.forEach(format -> filters.put(
                filter(format.name(), format.extensions()), format.extensions().get(0)));
        chooser.getExtensionFilters().addAll(1, filters.keySet());
        chooser.setInitialFileName(stem() + "-export");
        return target(chooser, endings, () -> filters.getOrDefault(chooser.getSelectedExtensionFilter(), "glb"));
    }

    private String stem() {
        return files.mainFile()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
                .orElse("scene");
    }

    private Optional<Path> target(FileChooser chooser, List<String> endings, Supplier<String> fallback) {
        File chosen = chooser.showSaveDialog(owner);
        if (chosen == null
                || endings.stream()
                        .anyMatch(ending ->
                                chosen.getName().toLowerCase(Locale.ROOT).endsWith("." + ending))) {
            return Optional.ofNullable(chosen).map(File::toPath);
        }
        // The system's dialog has asked about another name.
        Path file = Path.of(chosen + "." + fallback.get());
        return Optional.of(file)
                .filter(any -> !Files.exists(file)
                        || Dialogs.ask(
                                        owner,
                                        chooser.getTitle(),
                                        file.getFileName() + " exists. Replace it?",
                                        REPLACE,
                                        ButtonType.CANCEL)
                                .equals(REPLACE));
    }

    private Optional<Path> one(FileChooser chooser) {
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    private Optional<List<Path>> several(FileChooser chooser) {
        return Optional.ofNullable(chooser.showOpenMultipleDialog(owner))
                .filter(chosen -> !chosen.isEmpty())
                .map(chosen -> chosen.stream().map(File::toPath).toList());
    }

    private FileChooser modelChooser(String title) {
        return withFormats(chooser(title, "All models", ModelLoader.extensions()));
    }

    /** Adds a filter for each format that the readers name, before the last, which is for all files. */
    private static FileChooser withFormats(FileChooser chooser) {
        List<FileChooser.ExtensionFilter> filters = chooser.getExtensionFilters();
        for (ModelFormat format : new ModelLoader().formats()) {
            filters.add(filters.size() - 1, filter(format.name(), format.extensions()));
        }
        return chooser;
    }

    /** GTK matches patterns by letter case. */
    private static FileChooser.ExtensionFilter filter(String kind, List<String> endings) {
        return new FileChooser.ExtensionFilter(
                kind,
                endings.stream()
                        .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                        .toList());
    }

    private FileChooser chooser(String title, String kind, List<String> endings) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().add(filter(kind, endings));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        files.folder().ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }
}
