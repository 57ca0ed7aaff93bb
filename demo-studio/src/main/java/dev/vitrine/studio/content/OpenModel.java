package dev.vitrine.studio.content;

import dev.vitrine.asset.LoadException;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.view.SceneView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the studio does with files and clips, in either toolkit. Only the UI thread may call. */
public final class OpenModel {
    private final SceneView view;
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<AnimationClip> clips = new ArrayList<>();
    private final List<Path> loading = new ArrayList<>();
    private @Nullable Model model;
    private @Nullable Path file;
    private @Nullable Path folder;
    private String summary = "No model is open.";
    private @Nullable String error;

    /** Takes a viewport's view, whose futures complete on the UI thread. */
    public OpenModel(SceneView view) {
        this.view = view;
    }

    /** Calls the listener now, and after each change. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /**
     * Opens a model and then an animation, as far as there are files; with none, the sample. The future fails as the
     * first of them does, and {@link #status} and {@link #messages} tell of that too.
     */
    public CompletionStage<Void> open(List<Path> files) {
        Path path = files.isEmpty() ? Bundled.SAMPLE.file() : files.get(0);
        if (!files.isEmpty()) {
            folder = path.toAbsolutePath().getParent();
        }
        CompletionStage<Void> shown = watch(path, view.load(path).thenAccept(loaded -> {
            model = loaded;
            file = path;
            summary = ModelCounts.of(loaded).summary();
            clips.clear();
            clips.addAll(loaded.clips());
            if (!clips.isEmpty()) {
                play(clips.get(0));
            }
        }));
        return files.size() < 2 ? shown : shown.thenCompose(done -> openAnimation(files.get(1)));
    }

    /** Plays a file's first clip on the model, and adds it to the model's clips. */
    public CompletionStage<Void> openAnimation(Path path) {
        return watch(path, view.loadAnimation(path).thenAccept(playback -> {
            // Exporters give most clips the same name, or none, so the file's says more.
            var clip = new AnimationClip(
                    String.valueOf(path.getFileName()), playback.clip().tracks());
            clips.removeIf(other -> other.name().equals(clip.name()));
            clips.add(clip);
            play(clip);
        }));
    }

    /** Opens a file as a model, or if it holds only clips, as an animation of the model that is shown. */
    public CompletionStage<Void> drop(Path path) {
        return open(List.of(path)).exceptionallyCompose(failure -> {
            String asModel = error;
            if (model == null || !(failure.getCause() instanceof LoadException)) {
                return CompletableFuture.failedStage(failure);
            }
            return openAnimation(path).whenComplete((done, second) -> {
                if (second != null && second.getCause() instanceof LoadException) {
                    error = asModel;
                    changed();
                }
            });
        });
    }

    private CompletionStage<Void> watch(Path path, CompletionStage<Void> work) {
        loading.add(path);
        error = null;
        changed();
        return work.whenComplete((done, failure) -> {
            loading.remove(path);
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
            if (cause != null && !(cause instanceof CancellationException)) {
                error = cause.getMessage();
            }
            changed();
        });
    }

    public List<AnimationClip> clips() {
        return List.copyOf(clips);
    }

    /** Returns what is playing or paused, or {@code null} in the rest pose. */
    public @Nullable Playback playback() {
        return model == null ? null : model.playback();
    }

    /** Loops one of the {@link #clips}, or with {@code null} shows the rest pose. */
    public void play(@Nullable AnimationClip clip) {
        if (model != null && clip == null) {
            model.stop();
        } else if (model != null && clip != null) {
            try {
                model.play(clip);
            } catch (IllegalArgumentException e) {
                error = e.getMessage();
            }
        }
        changed();
    }

    public void togglePause() {
        Playback playback = playback();
        if (playback != null && playback.isRunning()) {
            playback.pause();
        } else if (playback != null) {
            playback.resume();
        }
        changed();
    }

    public boolean isLoading() {
        return !loading.isEmpty();
    }

    public boolean hasFailed() {
        return error != null;
    }

    /** Returns where a file dialog should start, if anywhere in particular. */
    public @Nullable Path folder() {
        return folder != null && Files.isDirectory(folder) ? folder : null;
    }

    public String title() {
        return file == null ? "Vitrine Studio" : file.getFileName() + " - Vitrine Studio";
    }

    /** Returns one line: what is loading, or what failed, or else what the model holds. */
    public String status() {
        if (isLoading()) {
            return "Loading " + loading.get(loading.size() - 1).getFileName() + "…";
        }
        return error != null ? error : summary;
    }

    /** Returns the last failure, if any, and the model's warnings. */
    public List<String> messages() {
        return Stream.concat(Stream.ofNullable(error), model == null ? Stream.empty() : model.warnings().stream())
                .toList();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
