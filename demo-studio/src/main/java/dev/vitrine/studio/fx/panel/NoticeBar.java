package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.dialog.FilePrompts;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Tells of the last failure and of missing models, above the views, so that it shows with native presentation too. */
public final class NoticeBar {
    private static final int MOST_SHOWN = 3;

    private final Workspace workspace;
    private final FilePrompts prompts;
    private final VBox box = new VBox();
    private List<Object> shown = List.of();

    public NoticeBar(Workspace workspace, FilePrompts prompts) {
        this.workspace = workspace;
        this.prompts = prompts;
        box.setId("notices");
        workspace.onChange(this::refresh);
    }

    public Node node() {
        return box;
    }

    private void refresh() {
        String failure = workspace.failure();
        List<DocumentModel> missing = workspace.document().missingModels();
        List<Object> now = List.of(Optional.ofNullable(failure), missing);
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        box.getChildren().clear();
        if (failure != null) {
            add("failure", failure, Glyph.CROSS.button("Dismiss", () -> workspace.setFailure(null)));
        }
        missing.stream()
                .limit(MOST_SHOWN)
                .forEach(model -> add(
                        "missing",
                        FileNames.nameOf(model.file()) + " could not be opened. Its edits are kept.",
                        button("Locate…", () -> prompts.locate(model)),
                        button("Remove", () -> workspace.document().remove(model))));
    }

    private void add(String kind, String sentence, Button... actions) {
        var text = new Label(sentence, Glyph.WARNING.node());
        text.setWrapText(true);
        text.setMaxSize(Double.MAX_VALUE, 96);
        HBox.setHgrow(text, Priority.ALWAYS);
        var row = new HBox(text);
        for (Button action : actions) {
            action.setMinWidth(Region.USE_PREF_SIZE);
            row.getChildren().add(action);
        }
        row.getStyleClass().addAll("notice", kind);
        row.setMinHeight(Region.USE_PREF_SIZE);
        box.getChildren().add(row);
    }

    private static Button button(String text, Runnable action) {
        var button = new Button(text);
        button.setOnAction(event -> action.run());
        return button;
    }
}
