package dev.vitrine.studio.workspace;

import static dev.vitrine.studio.workspace.FileNames.extension;
import static dev.vitrine.studio.workspace.FileNames.nameOf;
import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.PartPath;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.studio.live.LiveScene;
import dev.vitrine.studio.live.OpenedScene;
import dev.vitrine.studio.storage.MovedFiles;
import dev.vitrine.studio.storage.SceneFile;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens and saves a workspace's scene. What fails leaves the scene as it is, and becomes the workspace's failure. */
public final class SceneFiles {
    public static final List<String> PANORAMAS = List.of("hdr", "exr", "ktx", "ktx2", "dds", "jpg", "jpeg", "png");

    private final Workspace workspace;
    private final Jobs jobs;
    private final BooleanSupplier mayDiscard;
    private final Consumer<Path> used;
    private @Nullable Path sceneFile;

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
        jobs = new Jobs(workspace);
    }

    public Jobs jobs() {
        return jobs;
    }

    /** Returns where the scene was opened from or saved, if anywhere. */
    public @Nullable Path sceneFile() {
        return sceneFile;
    }

    /** Returns the scene's file, or else its first model's. */
    public Optional<Path> mainFile() {
        return Optional.ofNullable(sceneFile).or(() -> workspace.document().models().stream()
                .map(ModelEntry::file)
                .findFirst());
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
        Optional<Path> scene = files.stream().filter(SceneFile::isScene).findFirst();
        if (scene.isPresent()) {
            return jobs.start(nameOf(scene.get()), progress -> {
                OpenedScene opened = OpenedScene.read(scene.get(), progress);
                return () -> replace(opened, scene.get());
            });
        }
        return jobs.start(nameOf(files), progress -> readModels(files, progress));
    }

    /** Opens whatever is dropped: a scene, models, a panorama as the environment, or clips as the model's animation. */
    public CompletionStage<Void> drop(List<Path> files) {
        Path first = files.get(0);
        if (files.size() == 1 && PANORAMAS.contains(extension(first))) {
            return openEnvironment(first);
        }
        List<Path> models = files.stream().filter(FileNames::isModel).toList();
        if (files.size() > 1
                || SceneFile.isScene(first)
                || workspace.scene().models().isEmpty()) {
            // Textures and buffers come along with a model.
            return open(models.isEmpty() || files.stream().anyMatch(SceneFile::isScene) ? files : models);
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
        LiveScene scene = workspace.scene();
        if (workspace.document().models().isEmpty() && sceneFile == null) {
            return open(files);
        }
        List<Integer> ids = files.stream().map(file -> scene.newId()).toList();
        return jobs.start(nameOf(files), progress -> {
            ModelBatch batch = ModelBatch.read(files, ids, progress);
            return () -> {
                if (scene.equals(workspace.scene())) {
                    batch.models().forEach(scene::put);
                    workspace.edit(
                            "Add Model",
                            old -> old.withModels(Stream.concat(old.models().stream(), batch.entries().stream())
                                    .toList()));
                    workspace.mainView().controls().frame(scene.roughBounds());
                    workspace.setFailure(batch.failures().isEmpty() ? null : String.join("\n", batch.failures()));
                    batch.entries().forEach(entry -> remember(entry.file()));
                }
            };
        });
    }

    /** Plays a file's first clip on the selected model, or else on the first. */
    public CompletionStage<Void> openAnimation(Path file) {
        return jobs.start(nameOf(file), progress -> readAnimation(file));
    }

    public CompletionStage<Void> openEnvironment(Path file) {
        Path place = file.toAbsolutePath().normalize();
        return jobs.start(nameOf(file), progress -> {
            TextureData panorama = OpenedScene.panorama(file);
            return () -> {
                workspace.scene().put(place, panorama);
                workspace.edit("Environment", old -> old.withLook(look -> look.withEnvironment(place)));
                workspace.show();
            };
        });
    }

    /** Reads a model again, or from another place, and keeps its edits, its selection and the camera. */
    public CompletionStage<Void> reload(ModelEntry entry, Path file) {
        LiveScene scene = workspace.scene();
        return jobs.start(nameOf(file), progress -> {
            LiveModel fresh = LiveModel.load(OpenedScene.loader(progress, 0, 1), entry.id(), file);
            return () -> {
                if (scene.equals(workspace.scene())) {
                    swapIn(fresh);
                }
            };
        });
    }

    public void reloadAll() {
        workspace.document().models().forEach(entry -> reload(entry, entry.file()));
    }

    /** Says where a missing model is now. The other missing ones are looked for from there. */
    public CompletionStage<Void> locate(ModelEntry lost, Path file) {
        CompletionStage<Void> found = reload(lost, file);
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        for (ModelEntry other : workspace.scene().missing()) {
            if (other.id() != lost.id()) {
                found = found.thenCompose(done -> jobs.start(other.name(), progress -> {
                    Optional<Path> place = MovedFiles.find(other.file(), other.bytes(), folder);
                    return () -> place.ifPresent(there -> reload(other, there));
                }));
            }
        }
        return found;
    }

    /** Saves the scene, and returns whether that worked. */
    public boolean save(Path file) {
        try {
            Saving.save(workspace, file);
        } catch (IOException e) {
            workspace.setFailure(e.getMessage());
            return false;
        }
        sceneFile = file.toAbsolutePath().normalize();
        workspace.history().markSaved();
        remember(sceneFile);
        workspace.setRemark("Saved " + nameOf(file));
        return true;
    }

    private void swapIn(LiveModel fresh) {
        LiveScene scene = workspace.scene();
        ModelEntry source = fresh.entry();
        List<PartPath> selected = new ArrayList<>();
        List<SceneNode> kept = new ArrayList<>();
        for (SceneNode node : workspace.selected()) {
            LiveModel model = scene.modelOf(node);
            if (model != null && model.entry().id() == source.id()) {
                selected.add(model.pathOf(node));
            } else {
                kept.add(node);
            }
        }
        scene.put(fresh);
        workspace.edit(
                "Locate Model",
                old -> old.withModel(source.id(), entry -> entry.withFile(source.file(), entry.bytes())));
        workspace.show();
        selected.stream().map(fresh::find).filter(Objects::nonNull).forEach(kept::add);
        workspace.select(kept);
    }

    private Runnable readModels(List<Path> files, DoubleConsumer progress) throws IOException {
        ModelBatch batch =
                ModelBatch.read(files, IntStream.range(0, files.size()).boxed().toList(), progress);
        return () -> replace(batch.asScene(workspace.display()), null);
    }

    private Runnable readAnimation(Path file) throws IOException {
        AnimationClip clip = new ModelLoader().loadClips(file).get(0);
        return () -> {
            LiveModel model = workspace.modelInFocus(any -> true);
            if (model == null) {
                throw new IllegalStateException("Cannot play " + file + ": no model is shown; open one first.");
            }
            model.player().playFrom(file.toAbsolutePath().normalize(), clip);
        };
    }

    private void replace(OpenedScene opened, @Nullable Path file) {
        if (workspace.history().hasUnsavedEdits() && !mayDiscard.getAsBoolean()) {
            return;
        }
        sceneFile = file == null ? null : file.toAbsolutePath().normalize();
        workspace.replace(opened);
        mainFile().ifPresent(this::remember);
    }

    private void remember(Path file) {
        if (!Bundled.holds(file)) {
            used.accept(file);
        }
    }
}
