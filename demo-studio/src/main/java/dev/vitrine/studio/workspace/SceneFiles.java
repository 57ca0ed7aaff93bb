package dev.vitrine.studio.workspace;

import static dev.vitrine.studio.workspace.FileNames.extension;
import static dev.vitrine.studio.workspace.FileNames.nameOf;
import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.DocumentSettings;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Playback;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Panoramas;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens and saves a workspace's scene. What fails leaves the scene as it is, and becomes the workspace's failure. */
public final class SceneFiles {
    /** The ways of looking that hold for the next model too. */
    private static final Set<RenderSetting.Category> LASTING = EnumSet.of(
            RenderSetting.Category.DISPLAY,
            RenderSetting.Category.COLORS,
            RenderSetting.Category.SECTION,
            RenderSetting.Category.QUALITY);

    private final ModelLoader loader = new ModelLoader();
    private final Workspace workspace;
    private final LoadQueue jobs;
    private final BooleanSupplier mayDiscard;
    private final Consumer<Path> used;

    /**
     * Makes the files of a workspace.
     *
     * @param mayDiscard asked when a scene with unsaved edits is about to give way to another, which has been read
     * @param used told of each file that the user has opened or saved
     */
    public SceneFiles(Workspace workspace, BooleanSupplier mayDiscard, Consumer<Path> used) {
        this.workspace = workspace;
        this.mayDiscard = mayDiscard;
        this.used = used;
        jobs = new LoadQueue(workspace);
    }

    public LoadQueue jobs() {
        return jobs;
    }

    /** Returns where the scene was opened from or saved, if anywhere. */
    public @Nullable Path sceneFile() {
        return workspace.document().file().orElse(null);
    }

    /** Returns the scene's file, or else its first model's. */
    public Optional<Path> mainFile() {
        SceneDocument document = workspace.document();
        return document.file()
                .or(() -> document.models().stream().map(DocumentModel::file).findFirst());
    }

    public String title() {
        return mainFile().map(file -> nameOf(file) + " - ").orElse("") + "Vitrine Studio";
    }

    /** Returns where a file dialog should start, if anywhere in particular. */
    public Optional<Path> folder() {
        return mainFile()
                .filter(file -> !Bundled.holds(file))
                .map(Path::getParent)
                .filter(Files::isDirectory);
    }

    /** Opens what the command line names: a model or a scene, and an animation for it; with nothing, the sample. */
    public CompletionStage<Void> start(List<Path> arguments) {
        CompletionStage<Void> shown = open(List.of(arguments.isEmpty() ? Bundled.SAMPLE.file() : arguments.get(0)));
        return arguments.size() < 2 ? shown : shown.thenCompose(done -> openAnimation(arguments.get(1)));
    }

    /** Opens a scene file, or else models as a new scene. */
    public CompletionStage<Void> open(List<Path> files) {
        jobs.cancel();
        Optional<Path> scene = files.stream().filter(FileNames::isScene).findFirst();
        if (scene.isPresent()) {
            return jobs.start(nameOf(scene.get()), progress -> {
                SceneDocument opened = SceneDocument.open(scene.get(), loader, progress);
                workspace.prepare(opened);
                return () -> replace(opened, opened.errors());
            });
        }
        return jobs.start(nameOf(files), progress -> readModels(files, progress));
    }

    /** Opens whatever is dropped: a scene, models, a panorama as the environment, or clips as the model's animation. */
    public CompletionStage<Void> drop(List<Path> files) {
        Path first = files.get(0);
        if (files.size() == 1 && Panoramas.EXTENSIONS.contains(extension(first))) {
            return openEnvironment(first);
        }
        List<Path> models = files.stream().filter(FileNames::isModel).toList();
        if (files.size() > 1
                || FileNames.isScene(first)
                || workspace.document().models().isEmpty()) {
            // Textures and buffers come along with a model.
            return open(models.isEmpty() || files.stream().anyMatch(FileNames::isScene) ? files : models);
        }
        jobs.cancel();
        return jobs.start(nameOf(first), progress -> {
            try {
                return readModels(files, progress);
            } catch (LoadException asModel) {
                try {
                    return readAnimation(first);
                } catch (LoadException asAnimation) {
                    throw asModel;
                }
            }
        });
    }

    /** Adds models to the scene, as one edit. */
    public CompletionStage<Void> add(List<Path> files) {
        SceneDocument document = workspace.document();
        if (document.models().isEmpty() && document.file().isEmpty()) {
            return open(files);
        }
        return jobs.start(nameOf(files), progress -> {
            ModelBatch batch = ModelBatch.read(files, loader, progress);
            return () -> {
                if (document.equals(workspace.document())) {
                    boolean first = document.models().isEmpty()
                            && document.missingModels().isEmpty();
                    document.edit("Add Model", () -> batch.models().forEach(document::add));
                    if (first) {
                        workspace.units().useStated();
                    }
                    workspace.mainView().controls().frame(document.restBounds());
                    workspace.setFailure(batch.failures().isEmpty() ? null : String.join("\n", batch.failures()));
                    batch.models().forEach(model -> remember(model.file()));
                }
            };
        });
    }

    /** Plays a file's first clip on the selected model, or else on the first. */
    public CompletionStage<Void> openAnimation(Path file) {
        return jobs.start(nameOf(file), progress -> readAnimation(file));
    }

    public CompletionStage<Void> openEnvironment(Path file) {
        return jobs.start(nameOf(file), progress -> {
            TextureData panorama = Panoramas.read(file);
            return () -> workspace.document().settings().setEnvironment(file, panorama);
        });
    }

    /** Reads a model again, or from another place, and keeps its edits, its selection and the camera. */
    public CompletionStage<Void> reload(DocumentModel model, Path file) {
        return jobs.start(nameOf(file), progress -> {
            DocumentModel fresh = DocumentModel.read(file, loader.withProgress(progress));
            return () -> {
                if (allModels().contains(model)) {
                    workspace.document().replace(model, fresh);
                }
            };
        });
    }

    public void reloadAll() {
        allModels().forEach(model -> reload(model, model.file()));
    }

    /** Says where a missing model is now. The other missing ones are looked for from there. */
    public CompletionStage<Void> locate(DocumentModel lost, Path file) {
        CompletionStage<Void> found = reload(lost, file);
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        for (DocumentModel other : workspace.document().missingModels()) {
            if (!other.equals(lost)) {
                found = found.thenCompose(done -> jobs.start(nameOf(other.file()), progress -> {
                    Optional<Path> place = other.findIn(folder);
                    return () -> place.ifPresent(there -> reload(other, there));
                }));
            }
        }
        return found;
    }

    /** Saves the scene, and returns whether that worked. */
    public boolean save(Path file) {
        try {
            Map<Path, Path> copies = new HashMap<>();
            for (DocumentModel model : workspace.document().models()) {
                if (Bundled.holds(model.file())) {
                    copies.put(model.file(), StudioFiles.copyBeside(model.file(), file));
                }
            }
            workspace.document().save(file, copies);
        } catch (IOException e) {
            workspace.setFailure(e.getMessage());
            return false;
        }
        mainFile().ifPresent(this::remember);
        workspace.setRemark("Saved " + nameOf(file));
        return true;
    }

    private List<DocumentModel> allModels() {
        SceneDocument document = workspace.document();
        return Stream.concat(document.models().stream(), document.missingModels().stream())
                .toList();
    }

    private Runnable readModels(List<Path> files, DoubleConsumer progress) throws IOException {
        ModelBatch batch = ModelBatch.read(files, loader, progress);
        SceneDocument next = batch.asDocument(loader);
        workspace.prepare(next);
        return () -> {
            RenderSetting.all().forEach(setting -> carryOver(setting, next));
            replace(next, batch.failures());
        };
    }

    private <T> void carryOver(RenderSetting<T> setting, SceneDocument next) {
        DocumentSettings settings = workspace.document().settings();
        if (LASTING.contains(setting.category()) && settings.has(setting)) {
            next.settings().set(setting, settings.get(setting));
        }
    }

    private Runnable readAnimation(Path file) throws IOException {
        AnimationClip clip = loader.loadClips(file).get(0);
        return () -> {
            DocumentModel model = workspace.modelInFocus(any -> true);
            if (model == null) {
                throw new IllegalStateException("Cannot play " + file + ": no model is shown; open one first.");
            }
            Playback before = model.model().playback();
            model.play(file, clip).setSpeed(before == null ? 1 : before.speed());
        };
    }

    private void replace(SceneDocument next, List<String> errors) {
        if (!workspace.document().isModified() || mayDiscard.getAsBoolean()) {
            workspace.replace(next, errors);
            mainFile().ifPresent(this::remember);
        }
    }

    private void remember(Path file) {
        if (!Bundled.holds(file)) {
            used.accept(file);
        }
    }
}
