package dev.vitrine.studio.fx;

import atlantafx.base.theme.Styles;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Playback;
import dev.vitrine.studio.content.OpenModel;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Chooses and pauses the model's clip. It shows only for a model that has any. */
final class ClipChooser {
    private final OpenModel model;
    private final ComboBox<String> names = new ComboBox<>();
    private final Button pause = new Button();
    private final HBox box = new HBox(4, pause, names);
    private List<AnimationClip> clips = List.of();
    private boolean refreshing;

    ClipChooser(OpenModel model) {
        this.model = model;
        names.setId("clip");
        names.setPrefWidth(150);
        names.setAccessibleText("Animation clip");
        names.setOnAction(event -> {
            int row = names.getSelectionModel().getSelectedIndex();
            if (!refreshing && row >= 0) {
                model.play(row == 0 ? null : clips.get(row - 1));
            }
        });
        pause.setId("pause");
        pause.getStyleClass().add(Styles.FLAT);
        pause.setTooltip(new Tooltip("Pause or play"));
        pause.setOnAction(event -> model.togglePause());
        box.setAlignment(Pos.CENTER);
        model.onChange(this::refresh);
    }

    Node node() {
        return box;
    }

    private void refresh() {
        refreshing = true;
        if (!clips.equals(model.clips())) {
            clips = model.clips();
            List<String> rows = new ArrayList<>(List.of("Rest pose"));
            for (AnimationClip clip : clips) {
                // A combo box cannot tell equal rows apart.
                boolean unclear = clip.name().isBlank() || rows.contains(clip.name());
                rows.add(unclear ? (clip.name() + " (clip " + rows.size() + ")").strip() : clip.name());
            }
            names.getItems().setAll(rows);
        }
        Playback playback = model.playback();
        names.getSelectionModel().select(playback == null ? 0 : clips.indexOf(playback.clip()) + 1);
        refreshing = false;
        boolean running = playback != null && playback.isRunning();
        pause.setGraphic((running ? Glyph.PAUSE : Glyph.PLAY).node());
        pause.setAccessibleText(running ? "Pause" : "Play");
        pause.setDisable(playback == null);
        box.setVisible(!clips.isEmpty());
    }
}
