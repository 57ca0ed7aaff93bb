package dev.vitrine.document.internal.world;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.internal.file.MovedFiles;
import dev.vitrine.document.internal.file.SceneFile;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PlaybackState;
import dev.vitrine.document.internal.state.SavedScene;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A scene with all its files read, as far as they could be. Opening blocks, and interrupting the thread cancels it.
 *
 * @param saved the scene, with the paths at which moved files were found, and today's names for its parts
 * @param notes sentences on what was found elsewhere or passed over
 * @param failures sentences on the files that could not be read
 */
public record OpenedScene(SceneInstance instance, SavedScene saved, List<String> notes, List<String> failures) {
    /** Reads a scene file and all that it names. Only a bad scene file, and an interrupt, throw. */
    public static OpenedScene read(Path file, ModelLoader loader, @Nullable DoubleConsumer progress)
            throws IOException {
        List<String> notes = new ArrayList<>();
        SavedScene saved = relocated(SceneFile.read(file, notes::add), SceneFile.folderOf(file), notes);
        var opened = new OpenedScene(new SceneInstance(), saved, notes, new ArrayList<>());
        List<ModelEntry> entries = new ArrayList<>(saved.state().models());
        for (int i = 0; i < entries.size(); i++) {
            int done = i;
            ModelLoader own = progress == null
                    ? loader
                    : loader.withProgress(fraction -> progress.accept((done + fraction) / entries.size()));
            ModelEntry entry = entries.get(i);
            opened.attempt(() -> {
                ModelInstance model = ModelInstance.load(own, entry.file());
                opened.instance.put(entry.id(), model);
                entries.set(done, model.migrate(entry));
            });
        }
        Path environment = saved.state().environment();
        if (environment != null) {
            opened.attempt(() -> opened.instance.put(environment, panorama(environment)));
        }
        SceneState state = saved.state().withModels(entries);
        opened.instance.show(
                state, saved.camera() == null ? UpAxis.Y : saved.camera().up());
        for (Map.Entry<Integer, PlaybackState> animation : saved.animations().entrySet()) {
            opened.resume(animation.getKey(), animation.getValue(), loader);
        }
        var migrated =
                new SavedScene(state, saved.display(), saved.camera(), saved.animations(), saved.laterSettings());
        return new OpenedScene(opened.instance, migrated, notes, opened.failures);
    }

    /** Reads a picture that can light a scene. */
    private static TextureData panorama(Path file) throws IOException {
        TextureData picture = TextureData.read(file);
        if (picture.format().isInteger()) {
            throw new IOException("Cannot use " + file + " as an environment: it holds whole numbers, not light.");
        }
        return picture;
    }

    private void resume(int id, PlaybackState playing, ModelLoader loader) throws InterruptedIOException {
        ModelInstance model = instance.models().stream()
                .filter(each -> each.entry().id() == id)
                .findFirst()
                .orElse(null);
        Path file = playing.file();
        if (model != null && file != null) {
            attempt(() -> model.clips().playFrom(file, loader.loadClips(file).get(0)));
        }
        if (!instance.resume(id, model, playing) && model != null && playing.clip() != null) {
            failures.add(model.entry().name() + " no longer has the clip "
                    + playing.clip().label("Clip") + ".");
        }
    }

    private static SavedScene relocated(SavedScene scene, Path folder, List<String> notes) {
        BiFunction<Path, Long, Path> find = (file, bytes) -> {
            Optional<Path> found = Files.exists(file) ? Optional.empty() : MovedFiles.find(file, bytes, folder);
            found.ifPresent(place -> notes.add(file + " has moved, and was found at " + place + "."));
            return found.orElse(file);
        };
        Path environment = scene.state().environment();
        SceneState state = scene.state()
                .withModels(scene.state().models().stream()
                        .map(model -> model.withFile(find.apply(model.file(), model.bytes()), model.bytes()))
                        .toList())
                .withEnvironment(environment == null ? null : find.apply(environment, 0L));
        Map<Integer, PlaybackState> animations = new HashMap<>(scene.animations());
        animations.replaceAll((id, old) -> old.file() == null
                ? old
                : new PlaybackState(null, find.apply(old.file(), 0L), old.time(), old.speed(), old.paused()));
        return new SavedScene(state, scene.display(), scene.camera(), animations, scene.laterSettings());
    }

    /** Something that may fail without spoiling the rest. */
    private interface Attempt {
        void run() throws IOException;
    }

    private void attempt(Attempt attempt) throws InterruptedIOException {
        try {
            attempt.run();
        } catch (IOException | IllegalArgumentException e) {
            failures.add(String.valueOf(e.getMessage()));
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("Opening the scene was cancelled.");
        }
    }
}
