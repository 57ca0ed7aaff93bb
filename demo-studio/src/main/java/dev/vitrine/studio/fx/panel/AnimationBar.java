package dev.vitrine.studio.fx.panel;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.scene.Playback;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.live.ClipPlayer;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.studio.workspace.Workspace;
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
    private Map<String, ClipPlayer.Choice> choices = Map.of();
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
        clips.valueProperty().subscribe((old, text) -> act(player -> player.play(choices.get(text))));
        time.setId("time");
        time.setAccessibleText("Place in the clip");
        time.valueProperty()
                .subscribe((old, share) ->
                        act(player -> Optional.ofNullable(player.playback()).ifPresent(playback -> playback.pause()
                                .seek(share.doubleValue() * playback.clip().seconds()))));
        clock.setId("clock");
        speed.setId("speed");
        speed.setAccessibleText("Speed");
        speed.getItems().setAll(SPEEDS.stream().map(AnimationBar::text).toList());
        speed.valueProperty()
                .subscribe((old, text) -> act(player -> player.setSpeed(Double.parseDouble(text.replace("×", "")))));
        // Frames are what moves a clip, so no timer is needed.
        workspace.mainView().addFrameListener(frame -> {
            if (running && !ticking.getAndSet(true)) {
                Platform.runLater(() -> {
                    ticking.set(false);
                    player().ifPresent(this::tick);
                });
            }
        });
        workspace.onChange(this::refresh);
    }

    public Node node() {
        return box;
    }

    public boolean hasClips() {
        return player().isPresent();
    }

    public void toggle() {
        act(ClipPlayer::toggle);
    }

    private Optional<ClipPlayer> player() {
        return Optional.ofNullable(workspace.modelInFocus(
                        model -> !model.player().choices().isEmpty()))
                .map(LiveModel::player);
    }

    private void act(Consumer<ClipPlayer> action) {
        if (!refreshing) {
            try {
                player().ifPresent(action);
                workspace.changed();
            } catch (IllegalArgumentException unfitClip) {
                workspace.setFailure(unfitClip.getMessage());
            }
        }
    }

    private void refresh() {
        ClipPlayer player = player().orElse(null);
        box.setVisible(player != null);
        running = player != null && player.isRunning();
        if (player == null) {
            return;
        }
        refreshing = true;
        choices = Choice.texts(
                player.choices(), choice -> choice.label().equals(REST) ? REST + " (clip)" : choice.label());
        List<String> texts =
                Stream.concat(Stream.of(REST), choices.keySet().stream()).toList();
        if (!texts.equals(clips.getItems())) {
            clips.getItems().setAll(texts);
        }
        clips.setValue(texts.get(player.chosen() == null ? 0 : player.choices().indexOf(player.chosen()) + 1));
        speed.setValue(text(player.speed()));
        play.setGraphic(running ? pauseGlyph : playGlyph);
        tick(player);
    }

    private void tick(ClipPlayer player) {
        Playback playback = player.playback();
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
