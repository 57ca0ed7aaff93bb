package dev.vitrine.studio.fx.panel;

import atlantafx.base.controls.CustomTextField;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.workspace.Outline;
import dev.vitrine.studio.workspace.Outline.Row;
import dev.vitrine.studio.workspace.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The scene's nodes, with a search. It is a list of indented rows, as a tree view is slow with 100,000 siblings. */
public final class SceneTree {
    /** The list's own selection is slow to fill; the cells show the world's, which is whole. */
    private static final int MOST_MIRRORED = 200;

    private final Workspace workspace;
    private final Outline outline = new Outline();
    private final CustomTextField search = new CustomTextField();
    private final ListView<Row> list = new ListView<>();
    private final PauseTransition typing = new PauseTransition(Duration.millis(100));
    private final Label nothing = new Label();
    private final VBox box;
    private @Nullable List<Object> listed;
    private List<SceneNode> mirrored = List.of();
    private boolean mirroring;

    public SceneTree(Workspace workspace, Command addModel, Runnable frame, ContextMenu menu) {
        this.workspace = workspace;
        search.setId("search");
        search.setPromptText("Search");
        search.setAccessibleText("Search parts");
        search.setLeft(Glyph.SEARCH.node());
        typing.setOnFinished(event -> search());
        search.textProperty().subscribe((old, text) -> typing.playFromStart());
        search.setOnKeyPressed(this::searchKey);
        search.setPrefWidth(0);
        HBox.setHgrow(search, Priority.ALWAYS);
        var top = new HBox(4, search, addModel.button(Glyph.PLUS));
        top.getStyleClass().add("panel-top");

        list.setId("tree");
        list.setAccessibleText("Parts");
        list.setFixedCellSize(TreeCell.HEIGHT);
        list.setPlaceholder(nothing);
        list.setCellFactory(any -> new TreeCell(
                workspace,
                this::toggle,
                node -> workspace.document().nodes().setVisible(List.of(node), !node.isVisible()),
                frame));
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedIndices().addListener((InvalidationListener) any -> picked());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::listKey);
        list.setContextMenu(menu);
        VBox.setVgrow(list, Priority.ALWAYS);
        box = new VBox(top, list);
        box.getStyleClass().add("side-panel");
        workspace.onChange(this::refresh);
    }

    public Region node() {
        return box;
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private void refresh() {
        List<Object> now = workspace.document().models().stream()
                .flatMap(model -> Stream.<Object>of(model, model.model().scene()))
                .toList();
        List<SceneNode> selected = workspace.selected();
        boolean news = !selected.equals(mirrored);
        boolean unfolded = news && !selected.isEmpty() && outline.reveal(selected.get(selected.size() - 1));
        if (!now.equals(listed) || unfolded) {
            listed = now;
            relist();
        } else if (news) {
            mirror();
        }
        if (news) {
            scrollToSelection();
        }
        cells().forEach(TreeCell::follow);
    }

    private void search() {
        typing.stop();
        relist();
        list.scrollTo(0);
        scrollToSelection();
    }

    private void relist() {
        nothing.setText(search.getText().isBlank() ? "Drop models here" : "Nothing found");
        mirroring = true;
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableList(outline.rows(
                workspace.document().models().stream()
                        .map(model -> model.model().root())
                        .toList(),
                search.getText())));
        mirror();
    }

    private void mirror() {
        mirroring = true;
        mirrored = workspace.selected();
        list.getSelectionModel().clearSelection();
        Set<SceneNode> wanted = new HashSet<>(mirrored);
        IntStream.range(0, wanted.isEmpty() ? 0 : list.getItems().size())
                .filter(i -> wanted.contains(list.getItems().get(i).node()))
                .limit(MOST_MIRRORED)
                .forEach(list.getSelectionModel()::select);
        mirroring = false;
    }

    private void scrollToSelection() {
        int row = list.getSelectionModel().getSelectedIndex();
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            // The flow learns of new rows only in a layout pass.
            list.layout();
            flow.scrollTo(row);
        }
    }

    private Stream<TreeCell> cells() {
        return list.lookupAll(".list-cell").stream()
                .filter(TreeCell.class::isInstance)
                .map(TreeCell.class::cast);
    }

    private void picked() {
        if (!mirroring) {
            mirrored = list.getSelectionModel().getSelectedIndices().stream()
                    .map(row -> list.getItems().get(row).node())
                    .toList();
            workspace.select(mirrored);
        }
    }

    private void toggle(Row row) {
        outline.setUnfolded(row.node(), !row.unfolded());
        relist();
    }

    private void listKey(KeyEvent key) {
        Row row = list.getSelectionModel().getSelectedItem();
        if (row == null) {
            return;
        }
        SceneNode parent = row.node().parent();
        if (key.getCode() == KeyCode.ESCAPE) {
            workspace.select(List.of());
        } else if (row.branch() && key.getCode() == (row.unfolded() ? KeyCode.LEFT : KeyCode.RIGHT)) {
            toggle(row);
        } else if (key.getCode() == KeyCode.LEFT && row.depth() > 0 && parent != null) {
            workspace.select(List.of(parent));
        } else if (key.getCode() != KeyCode.LEFT && key.getCode() != KeyCode.RIGHT) {
            return;
        }
        key.consume();
    }

    /** Enter selects all that the search has found. */
    private void searchKey(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            search.clear();
        } else if (key.getCode() == KeyCode.ENTER && !search.getText().isBlank()) {
            search();
            workspace.select(
                    list.getItems().stream().filter(Row::found).map(Row::node).toList());
        } else if (key.getCode() != KeyCode.DOWN) {
            return;
        }
        list.requestFocus();
        key.consume();
    }
}
