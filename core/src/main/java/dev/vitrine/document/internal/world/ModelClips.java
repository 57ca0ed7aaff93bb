package dev.vitrine.document.internal.world;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.PlaybackState;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A model's own clips and those that it has been given from other files, and which of them it plays. */
public final class ModelClips {
    private final Model model;
    private final List<Source> sources = new ArrayList<>();

    /** One of the model's clips by its name, or the first of a file. */
    private record Source(
            AnimationClip clip,
            @Nullable IndexedName name,
            @Nullable Path file) {
        /** Exporters give most clips the same name, or none, so a file's says more. */
        String label() {
            return name != null
                    ? name.label("Clip")
                    : IndexedName.oneLine(String.valueOf(requireNonNull(file).getFileName()));
        }
    }

    ModelClips(Model model) {
        this.model = model;
        IndexedName.index(model.clips(), AnimationClip::name)
                .forEach((name, clip) -> sources.add(new Source(clip, name, null)));
    }

    /** Returns the clips by labels that differ. */
    public Map<String, AnimationClip> byLabel() {
        Map<String, AnimationClip> all = new LinkedHashMap<>();
        for (Source source : sources) {
            String label = source.label();
            for (int i = 2; all.putIfAbsent(label, source.clip()) != null; i++) {
                label = source.label() + " (" + i + ")";
            }
        }
        return all;
    }

    /** Plays another file's clip, and keeps it if it fits. */
    public Playback playFrom(Path file, AnimationClip clip) {
        Playback playback = model.play(clip);
        sources.removeIf(other -> file.equals(other.file()));
        sources.add(new Source(clip, null, file));
        return playback;
    }

    /** Returns {@code null} in the rest pose, and while a clip from elsewhere plays. */
    @Nullable
    PlaybackState state() {
        Playback playback = model.playback();
        return playback == null
                ? null
                : sources.stream()
                        .filter(source -> source.clip().equals(playback.clip()))
                        .findFirst()
                        .map(source -> new PlaybackState(
                                source.name(), source.file(), playback.time(), playback.speed(), !playback.isRunning()))
                        .orElse(null);
    }

    /** Goes back to a state, and returns whether it has that clip and the clip fits. */
    boolean resume(PlaybackState state) {
        return sources.stream()
                .filter(each -> Objects.equals(each.name(), state.clip()) && Objects.equals(each.file(), state.file()))
                .findFirst()
                .map(source -> play(source.clip(), state.time(), state.speed(), state.paused()))
                .orElse(false);
    }

    private boolean play(AnimationClip clip, double time, double speed, boolean paused) {
        Playback playback;
        try {
            playback = model.play(clip);
        } catch (IllegalArgumentException unfit) {
            return false;
        }
        if (paused) {
            playback.pause();
        }
        playback.setSpeed(speed).seek(time);
        return true;
    }

    /** Goes on from where an earlier load of this file is. */
    void takeOver(ModelClips earlier) {
        earlier.sources.stream().filter(source -> source.file() != null).forEach(sources::add);
        PlaybackState state = earlier.state();
        if (state != null) {
            resume(state);
        }
    }

    /** Changes the rest pose, which a playing clip would otherwise put back when it ends. */
    void atRest(Runnable change) {
        Playback playback = model.playback();
        if (playback == null) {
            change.run();
            return;
        }
        double time = playback.time();
        boolean paused = !playback.isRunning();
        model.stop();
        change.run();
        play(playback.clip(), time, playback.speed(), paused);
    }
}
