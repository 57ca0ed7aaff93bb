package dev.vitrine.studio.live;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.document.Playing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays a model's own clips, and those that it has been given from other files. */
public final class ClipPlayer {
    private final Model model;
    private final List<Choice> choices = new ArrayList<>();
    private @Nullable Choice chosen;
    private double speed = 1;

    /** A clip that can be played: one of the model's by its name, or the first of a file. */
    public record Choice(
            AnimationClip clip,
            @Nullable Name name,
            @Nullable Path file) {
        /** Exporters give most clips the same name, or none, so a file's says more. */
        public String label() {
            return name != null
                    ? name.label("Clip")
                    : Name.oneLine(String.valueOf(requireNonNull(file).getFileName()));
        }
    }

    ClipPlayer(Model model) {
        this.model = model;
        Name.index(model.clips(), AnimationClip::name)
                .forEach((name, clip) -> choices.add(new Choice(clip, name, null)));
    }

    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    /** Returns what is playing or paused, or {@code null} in the rest pose. */
    public @Nullable Choice chosen() {
        return chosen;
    }

    public @Nullable Playback playback() {
        return model.playback();
    }

    public boolean isRunning() {
        Playback playback = playback();
        return playback != null && playback.isRunning();
    }

    /**
     * Loops a clip, or with {@code null} shows the rest pose.
     *
     * @throws IllegalArgumentException if it moves nothing of this model
     */
    public void play(@Nullable Choice choice) {
        if (choice == null) {
            model.stop();
        } else {
            model.play(choice.clip()).setSpeed(speed);
        }
        chosen = choice;
    }

    /** Plays another file's clip, and adds it to the choices if it fits. */
    public void playFrom(Path file, AnimationClip clip) {
        var choice = new Choice(clip, null, file);
        play(choice);
        choices.removeIf(other -> file.equals(other.file()));
        choices.add(choice);
    }

    /** Pauses or resumes; from the rest pose, it starts the first clip. */
    public void toggle() {
        Playback playback = playback();
        if (playback == null) {
            play(choices.isEmpty() ? null : choices.get(0));
        } else if (playback.isRunning()) {
            playback.pause();
        } else {
            playback.resume();
        }
    }

    public double speed() {
        return speed;
    }

    public void setSpeed(double factor) {
        speed = factor;
        Playback playback = playback();
        if (playback != null) {
            playback.setSpeed(factor);
        }
    }

    public @Nullable Playing state() {
        Playback playback = playback();
        return playback == null || chosen == null
                ? null
                : new Playing(chosen.name(), chosen.file(), playback.time(), speed, !playback.isRunning());
    }

    /** Goes back to a state, and returns whether it has that clip and the clip fits. */
    boolean resume(Playing state) {
        Choice choice = choices.stream()
                .filter(each -> Objects.equals(each.name(), state.clip()) && Objects.equals(each.file(), state.file()))
                .findFirst()
                .orElse(null);
        if (choice == null) {
            return false;
        }
        speed = state.speed();
        try {
            play(choice);
        } catch (IllegalArgumentException unfit) {
            return false;
        }
        Playback playback = requireNonNull(playback()).seek(state.time());
        if (state.paused()) {
            playback.pause();
        }
        return true;
    }

    /** Goes on from where the player of an earlier load of this file is. */
    void takeOver(ClipPlayer earlier) {
        earlier.choices.stream().filter(choice -> choice.file() != null).forEach(choices::add);
        Playing state = earlier.state();
        if (state != null) {
            resume(state);
        }
    }

    /** Changes the rest pose, which a playing clip would otherwise put back when it ends. */
    void atRest(Runnable change) {
        Playing state = state();
        play(null);
        change.run();
        if (state != null) {
            resume(state);
        }
    }
}
