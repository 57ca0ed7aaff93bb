package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.TreePanelModel;
import dev.vitrine.view.host.TreeRows;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a viewport's world as a tree, with a search field and a check box for each node's visibility. Its selection
 * is the world's. Its style class is {@code fx-model-tree}. It needs no closing: the viewport does not keep it alive.
 */
public final class FxModelTree extends VBox {
    private final ObjectProperty<@Nullable FxViewport> viewport = new SimpleObjectProperty<>(this, "viewport");
    private final ObjectProperty<@Nullable BiConsumer<List<SceneNode>, Boolean>> visibilityHandler =
            new SimpleObjectProperty<>(this, "visibilityHandler");
    private final TextField search = new TextField();
    private final Label status = new Label();
    private final PanelLink<TreeRows, TreePanelModel> link =
            new PanelLink<>(TreePanelModel::new, TreeRows.EMPTY, this::show);
    private final TreeList list = new TreeList(link);

    /** Makes a tree with no viewport, as FXML does. */
    public FxModelTree() {
        getStyleClass().add("fx-model-tree");
        search.setPromptText(Messages.get("tree.search"));
        search.setAccessibleHelp(search.getPromptText());
        search.textProperty().subscribe((old, text) -> sendSearch());
        search.setOnAction(event -> {
            link.send(TreePanelModel::showFound);
            event.consume();
        });
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && search.getLength() > 0) {
                search.clear();
                event.consume();
            } else if (event.getCode() == KeyCode.DOWN) {
                list.requestFocus();
                event.consume();
            }
        });
        status.setPadding(new Insets(3, 8, 3, 8));
        status.visibleProperty().bind(status.textProperty().isNotEmpty());
        status.managedProperty().bind(status.visibleProperty());
        setMargin(search, new Insets(4));
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(search, status, list);
        visibilityHandler.subscribe((old, handler) -> link.setVisibilityHandler(handler));
        viewport.subscribe(next -> {
            link.follow(next == null ? null : next.panels);
            sendSearch();
        });
    }

    /** Makes a tree that follows a viewport. */
    public FxModelTree(FxViewport viewport) {
        this();
        setViewport(requireNonNull(viewport));
    }

    /** The viewport that it follows, or {@code null}. */
    public ObjectProperty<@Nullable FxViewport> viewportProperty() {
        return viewport;
    }

    public @Nullable FxViewport getViewport() {
        return viewport.get();
    }

    public void setViewport(@Nullable FxViewport next) {
        viewport.set(next);
    }

    /** What is in the search field. */
    public StringProperty searchTextProperty() {
        return search.textProperty();
    }

    public String getSearchText() {
        return Objects.requireNonNullElse(search.getText(), "");
    }

    public void setSearchText(String text) {
        search.setText(requireNonNull(text));
    }

    /**
     * What shows and hides nodes when the user asks for that here, as to make it a step that can be undone. It is called on
     * the JavaFX thread with the nodes and whether they are to be visible. With {@code null}, the default, they just change.
     */
    public ObjectProperty<@Nullable BiConsumer<List<SceneNode>, Boolean>> visibilityHandlerProperty() {
        return visibilityHandler;
    }

    public @Nullable BiConsumer<List<SceneNode>, Boolean> getVisibilityHandler() {
        return visibilityHandler.get();
    }

    public void setVisibilityHandler(@Nullable BiConsumer<List<SceneNode>, Boolean> handler) {
        visibilityHandler.set(handler);
    }

    private void sendSearch() {
        link.send(model -> model.search(getSearchText()));
    }

    private void show(TreeRows rows) {
        status.setText(rows.status());
        list.show(rows);
    }
}
