package dev.vitrine.studio.fx.panel;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.workspace.Outline;
import dev.vitrine.studio.workspace.Outline.Row;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A row of the scene's tree: a handle to unfold it, its kind, its name, and an eye. */
final class TreeCell extends ListCell<Row> {
    static final double HEIGHT = 24;

    private static final double INDENT = 12;
    private static final int DEEPEST_INDENT = 12;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass HIDDEN = PseudoClass.getPseudoClass("hidden");

    private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");

    private final Workspace workspace;
    private final StackPane handle = new StackPane(Glyph.CHEVRON.node());
    private final Label name = new Label();
    private final StackPane eye = new StackPane();
    private final HBox box = new HBox(handle, name, eye);
    private @Nullable Glyph kind;
    private @Nullable Glyph eyeShape;

    TreeCell(Workspace workspace, Consumer<Row> toggle, Consumer<SceneNode> flipVisibility, Runnable frame) {
        this.workspace = workspace;
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        box.setAlignment(Pos.CENTER_LEFT);
        eye.getStyleClass().add("eye");
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        onPress(handle, () -> toggle.accept(getItem()));
        onPress(eye, () -> flipVisibility.accept(getItem().node()));
        name.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                frame.run();
            }
        });
    }

    /** Acts without selecting the row. */
    private static void onPress(Node part, Runnable action) {
        part.setOnMousePressed(press -> {
            press.consume();
            action.run();
        });
        part.setOnMouseReleased(MouseEvent::consume);
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        setGraphic(row == null ? null : box);
        if (row != null) {
            SceneNode node = row.node();
            box.setPadding(new Insets(0, 0, 0, INDENT * Math.min(row.depth(), DEEPEST_INDENT)));
            handle.setVisible(row.branch());
            handle.getChildren().get(0).setRotate(row.unfolded() ? 90 : 0);
            name.setText(Outline.label(node));
            name.pseudoClassStateChanged(PASSED, !row.found());
            setAccessibleText(name.getText());
            Glyph next = row.depth() == 0
                    ? Glyph.CUBE
                    : node.light() != null
                            ? Glyph.LIGHT
                            : node.geometry() != null || node.content() != null ? Glyph.MESH : Glyph.GROUP;
            if (next != kind) {
                kind = next;
                name.setGraphic(next.node());
            }
        }
        follow();
    }

    /** Shows whether its node is selected and visible. */
    void follow() {
        Row row = getItem();
        boolean visible = row == null || row.node().isVisible();
        pseudoClassStateChanged(
                CHOSEN, row != null && workspace.document().world().selection().contains(row.node()));
        pseudoClassStateChanged(HIDDEN, !visible);
        Glyph next = visible ? Glyph.EYE : Glyph.EYE_SHUT;
        if (next != eyeShape) {
            eyeShape = next;
            eye.getChildren().setAll(List.of(next.node()));
        }
    }
}
