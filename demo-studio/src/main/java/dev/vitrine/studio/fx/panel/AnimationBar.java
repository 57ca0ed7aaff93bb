package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Chooses, plays and scrubs the clip of the selected model, or else of the first that has any. */
public final class AnimationBar {
    private static final String REST = "Rest pose";
    private static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 4.0);

    private final Workspace workspace;
    private final Button play = Glyph.PLAY.button("Play or Pause (Space)", this::toggle);
    private final Node playGlyph = Glyph.PLAY.node();
    private final Node pauseGlyph = Glyph.PAUSE.node();
    private final ComboBox<String> clips = new ComboBox<>();
    private final Slider time = SliderEditor.slider(0, 1);
    private final Label clock = new Label();
    private final ComboBox<String> speed = new ComboBox<>();
    private final HBox box = new HBox(play, clips, time, clock, speed);
    private final AtomicBoolean ticking = new AtomicBoolean();
    private Map<String, AnimationClip> choices = Map.of();

    /** The speed that the next clip starts with. */
    private double rate = 1;

    private volatile boolean running;
    private boolean refreshing;

    public AnimationBar(Workspace workspace) {
        this.workspace = workspace;
        box.setId("animation");
        box.managedProperty().bind(box.visibleProperty());
        play.setId("pause");
        play.setFocusTraversable(false);
        clips.setId("clip");
        clips.setAccessibleText("Clip");
        clips.valueProperty().subscribe((old, text) -> act(model -> start(model, choices.get(text))));
        time.setId("time");
        time.setAccessibleText("Place in the clip");
        time.valueProperty()
                .subscribe((old, share) ->
                        act(model -> Optional.ofNullable(model.playback()).ifPresent(playback -> playback.pause()
                                .seek(share.doubleValue() * playback.clip().seconds()))));
        clock.setId("clock");
        speed.setId("speed");
        speed.setAccessibleText("Speed");
        speed.getItems().setAll(SPEEDS.stream().map(AnimationBar::text).toList());
        speed.valueProperty()
                .subscribe((old, text) -> act(model -> setSpeed(model, Double.parseDouble(text.replace("×", "")))));
        // Frames are what moves a clip, so no timer is needed.
        workspace.mainView().addFrameListener(frame -> {
            if (running && !ticking.getAndSet(true)) {
                Platform.runLater(() -> {
                    ticking.set(false);
                    model().map(DocumentModel::model).ifPresent(this::tick);
                });
            }
        });
        workspace.onChange(this::refresh);
    }

    public Node node() {
        return box;
    }

    public boolean hasClips() {
        return model().isPresent();
    }

    public void toggle() {
        act(model -> {
            Playback playback = model.playback();
            if (playback == null) {
                start(model, choices.values().iterator().next());
            } else if (playback.isRunning()) {
                playback.pause();
            } else {
                playback.resume();
            }
        });
    }

    /** Loops a clip, or with {@code null} shows the rest pose. */
    private void start(Model model, @Nullable AnimationClip clip) {
        if (clip == null) {
            model.stop();
        } else {
            model.play(clip).setSpeed(rate);
        }
    }

    private void setSpeed(Model model, double factor) {
        rate = factor;
        Optional.ofNullable(model.playback()).ifPresent(playback -> playback.setSpeed(factor));
    }

    private Optional<DocumentModel> model() {
        return Optional.ofNullable(
                workspace.modelInFocus(model -> !model.clips().isEmpty()));
    }

    private void act(Consumer<Model> action) {
        if (!refreshing) {
            try {
                model().map(DocumentModel::model).ifPresent(action);
                workspace.changed();
            } catch (IllegalArgumentException unfitClip) {
                workspace.setFailure(unfitClip.getMessage());
            }
        }
    }

    private void refresh() {
        DocumentModel model = model().orElse(null);
        Playback playback = model == null ? null : model.model().playback();
        box.setVisible(model != null);
        running = playback != null && playback.isRunning();
        if (model == null) {
            return;
        }
        refreshing = true;
        rate = playback == null ? rate : playback.speed();
        choices = new LinkedHashMap<>();
        model.clips().forEach((label, clip) -> choices.put(label.equals(REST) ? REST + " (clip)" : label, clip));
        List<String> texts =
                Stream.concat(Stream.of(REST), choices.keySet().stream()).toList();
        if (!texts.equals(clips.getItems())) {
            clips.getItems().setAll(texts);
        }
        clips.setValue(
                texts.get(playback == null ? 0 : List.copyOf(choices.values()).indexOf(playback.clip()) + 1));
        speed.setValue(text(rate));
        play.setGraphic(running ? pauseGlyph : playGlyph);
        tick(model.model());
    }

    private void tick(Model model) {
        Playback playback = model.playback();
        double at = playback == null ? 0 : playback.time();
        double length = playback == null ? 0 : playback.clip().seconds();
        refreshing = true;
        time.setDisable(length <= 0);
        time.setValue(length > 0 ? at / length : 0);
        refreshing = false;
        clock.setText(String.format(Locale.ROOT, "%.2f / %.2f s", at, length));
    }

    private static String text(double speed) {
        return LengthUnit.NONE.format(speed) + "×";
    }
}
