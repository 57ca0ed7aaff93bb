package dev.vitrine.fx;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.TreePanelModel;
import dev.vitrine.view.host.TreePanelModel.Choice;
import dev.vitrine.view.host.TreeRows;
import java.util.function.BiConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;

/** A row of the tree: an arrow, a check box and a name. */
final class TreeListCell extends ListCell<Integer> {
    private static final double INDENT = 16;

    /** Rows are indented no further than leaves this much for the name. */
    private static final double LEAST_WIDTH = 140;

    private final TreeList list;
    private final Polyline chevron = new Polyline(0, 0, 4, 4, 0, 8);
    private final StackPane arrow = new StackPane(chevron);
    private final CheckBox box = new CheckBox();
    private final HBox front = new HBox(arrow, box);
    private final Tooltip tip = new Tooltip();
    private final InvalidationListener listener = changed -> refresh();
    private TreeRows.@Nullable Row row;

    TreeListCell(TreeList list) {
        this.list = list;
        setPrefWidth(0);
        chevron.strokeProperty().bind(textFillProperty());
        chevron.setStrokeWidth(1.4);
        arrow.setMinSize(INDENT + 2, INDENT + 2);
        front.setAlignment(Pos.CENTER_LEFT);
        box.setFocusTraversable(false);
        arrow.setOnMousePressed(event -> {
            send(TreePanelModel::toggleOpen);
            event.consume();
        });
        box.setOnAction(event -> {
            send(TreePanelModel::toggleVisible);
            // A handler may refuse, so the box follows the world alone.
            refresh();
            event.consume();
        });
        setOnMousePressed(this::pressed);
        // The list makes new cells with each new skin.
        var weakly = new WeakInvalidationListener(listener);
        list.rows.addListener(weakly);
        list.widthProperty().addListener(weakly);
    }

    private void pressed(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Choice choice = event.isShiftDown() ? Choice.RANGE : event.isShortcutDown() ? Choice.TOGGLE : Choice.ONLY;
        send((model, node) -> {
            model.choose(node, choice);
            if (event.getClickCount() == 2 && choice == Choice.ONLY) {
                model.frameSelection();
            }
        });
    }

    private void send(BiConsumer<TreePanelModel, SceneNode> command) {
        TreeRows.Row now = row;
        list.requestFocus();
        if (now != null) {
            list.link.send(model -> command.accept(model, now.node()));
        }
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        refresh();
    }

    @Override
    protected void updateItem(Integer item, boolean empty) {
        super.updateItem(item, empty);
        refresh();
    }

    @Override
    public void updateSelected(boolean ignored) {
        super.updateSelected(list.rows.get().isSelected(getIndex()));
    }

    private void refresh() {
        TreeRows rows = list.rows.get();
        TreeRows.Row now = getIndex() >= 0 && getIndex() < rows.size() ? rows.get(getIndex()) : null;
        row = now;
        updateSelected(false);
        setText(now == null ? null : now.label());
        setGraphic(now == null ? null : front);
        setTooltip(now == null ? null : tip);
        setAccessibleText(now == null ? null : now.spoken());
        // Some themes mark the selection only while the list has the focus, which a pick leaves with the viewport.
        setStyle(
                now == null
                        ? ""
                        : (now.selected() ? "-fx-font-weight: bold;" : "")
                                + (now.unseen() ? "-fx-opacity: 0.55;" : ""));
        if (now != null) {
            tip.setText(now.label());
            front.setPadding(
                    new Insets(0, 0, 0, Math.max(0, Math.min(now.depth() * INDENT, list.getWidth() - LEAST_WIDTH))));
            arrow.setVisible(now.branch());
            chevron.setRotate(now.open() ? 90 : 0);
            box.setSelected(!now.hidden() && !now.partlyHidden());
            box.setIndeterminate(now.partlyHidden());
            box.setAccessibleText(now.label());
        }
    }
}
