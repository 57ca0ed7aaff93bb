package dev.vitrine.studio.live;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Playing;
import dev.vitrine.studio.document.SavedScene;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.storage.MovedFiles;
import dev.vitrine.studio.storage.SceneFile;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;

/**
 * A scene with all its files read, as far as they could be. Opening blocks, and interrupting the thread cancels it.
 *
 * @param saved the scene, with the paths at which moved files were found
 * @param notes sentences on what was found elsewhere or passed over
 * @param failures sentences on the files that could not be read
 */
public record OpenedScene(LiveScene live, SavedScene saved, List<String> notes, List<String> failures) {
    /** Reads a scene file and all that it names. Only a bad scene file throws. */
    public static OpenedScene read(Path file, DoubleConsumer progress) throws IOException {
        List<String> notes = new ArrayList<>();
        SavedScene saved = relocated(SceneFile.read(file, notes::add), SceneFile.folderOf(file), notes);
        var opened = new OpenedScene(new LiveScene(), saved, notes, new ArrayList<>());
        List<ModelEntry> entries = saved.document().models();
        for (int i = 0; i < entries.size() && !Thread.currentThread().isInterrupted(); i++) {
            ModelLoader loader = loader(progress, i, entries.size());
            ModelEntry entry = entries.get(i);
            opened.attempt(() -> opened.live.put(LiveModel.load(loader, entry.id(), entry.file())));
        }
        Path environment = saved.document().look().environment();
        if (environment != null) {
            opened.attempt(() -> opened.live.put(environment, panorama(environment)));
        }
        opened.live.show(
                saved.document(),
                saved.camera() == null ? UpAxis.Y : saved.camera().up());
        saved.animations().forEach(opened::resume);
        return opened;
    }

    /** Returns a loader that reports its progress as that of one file among several. */
    public static ModelLoader loader(DoubleConsumer progress, int index, int count) {
        return new ModelLoader().withProgress(fraction -> progress.accept((index + fraction) / count));
    }

    /** Reads a picture that can light a scene. */
    public static TextureData panorama(Path file) throws IOException {
        TextureData picture = TextureData.read(file);
        if (picture.format().isInteger()) {
            throw new IOException("Cannot use " + file + " as an environment: it holds whole numbers, not light.");
        }
        return picture;
    }

    private void resume(int id, Playing playing) {
        LiveModel model = live.models().stream()
                .filter(each -> each.entry().id() == id)
                .findFirst()
                .orElse(null);
        Path file = playing.file();
        if (model != null && file != null) {
            attempt(() -> model.player()
                    .playFrom(file, new ModelLoader().loadClips(file).get(0)));
        }
        if (!live.resume(id, model, playing) && model != null && playing.clip() != null) {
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
        SceneDocument document = scene.document()
                .withModels(scene.document().models().stream()
                        .map(model -> model.withFile(find.apply(model.file(), model.bytes()), model.bytes()))
                        .toList())
                .withLook(look ->
                        look.environment() == null ? look : look.withEnvironment(find.apply(look.environment(), 0L)));
        Map<Integer, Playing> animations = new HashMap<>(scene.animations());
        animations.replaceAll((id, old) -> old.file() == null
                ? old
                : new Playing(null, find.apply(old.file(), 0L), old.time(), old.speed(), old.paused()));
        return new SavedScene(document, scene.display(), scene.camera(), animations);
    }

    /** Something that may fail without spoiling the rest. */
    private interface Attempt {
        void run() throws IOException;
    }

    private void attempt(Attempt attempt) {
        try {
            attempt.run();
        } catch (IOException | IllegalArgumentException e) {
            failures.add(String.valueOf(e.getMessage()));
        }
    }
}
