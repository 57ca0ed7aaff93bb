package dev.vitrine.fx;

import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.TreePanelModel;
import dev.vitrine.view.host.TreePanelModel.Choice;
import dev.vitrine.view.host.TreeRows;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;

/** A tree's rows. A {@code TreeView} would need an object for each node, and walks all siblings to find a row. */
final class TreeList extends ListView<Integer> {
    final ObjectProperty<TreeRows> rows = new SimpleObjectProperty<>(TreeRows.EMPTY);
    final PanelLink<TreeRows, TreePanelModel> link;
    private final RowNumbers numbers = new RowNumbers();

    TreeList(PanelLink<TreeRows, TreePanelModel> link) {
        this.link = link;
        // The world has the selection.
        setSelectionModel(null);
        setItems(numbers);
        setStyle("-fx-fixed-cell-size: 2em;");
        setPrefWidth(260);
        setAccessibleText(Messages.get("tree"));
        setCellFactory(list -> new TreeListCell(this));
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    void show(TreeRows next) {
        TreeRows before = rows.get();
        rows.set(next);
        numbers.resize(next.size());
        getFocusModel().focus(next.lead());
        if (next.scrollsAfter(before)) {
            reveal(Math.max(0, next.lead()));
        }
    }

    /** Scrolls as little as it takes to a row nearby, and puts any other in the middle. */
    private void reveal(int row) {
        layout();
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first != null && last != null && row >= first.getIndex() - 1 && row <= last.getIndex() + 1) {
                flow.scrollTo(row);
                return;
            }
        }
        scrollTo(Math.max(0, row - page() / 2));
    }

    private int page() {
        return Math.max(1, (int) (getHeight() / getFixedCellSize()) - 1);
    }

    private void pressed(KeyEvent event) {
        Choice choice = event.isShiftDown() ? Choice.RANGE : Choice.ONLY;
        Consumer<TreePanelModel> command =
                switch (event.getCode()) {
                    case UP, KP_UP -> model -> model.step(-1, choice);
                    case DOWN, KP_DOWN -> model -> model.step(1, choice);
                    case PAGE_UP -> model -> model.step(-page(), choice);
                    case PAGE_DOWN -> model -> model.step(page(), choice);
                    case HOME -> model -> model.step(Integer.MIN_VALUE, choice);
                    case END -> model -> model.step(Integer.MAX_VALUE, choice);
                    case LEFT, KP_LEFT -> TreePanelModel::stepOut;
                    case RIGHT, KP_RIGHT -> TreePanelModel::stepIn;
                    case SPACE -> TreePanelModel::toggleSelectedVisible;
                    case ENTER -> TreePanelModel::frameSelection;
                    case A -> event.isShortcutDown() ? TreePanelModel::selectAll : null;
                    default -> null;
                };
        if (command != null && !event.isAltDown()) {
            link.send(command);
            event.consume();
        }
    }

    /** The numbers from 0 up, which take no memory. */
    private static final class RowNumbers extends ObservableListBase<Integer> {
        private int size;

        @Override
        public Integer get(int index) {
            return Objects.checkIndex(index, size);
        }

        @Override
        public int size() {
            return size;
        }

        void resize(int next) {
            int old = size;
            size = next;
            if (next != old) {
                fireChange(new Resize(this, old, next));
            }
        }
    }

    /** The usual builder of changes would copy each number that is removed. */
    private static final class Resize extends ListChangeListener.Change<Integer> {
        private final int old;
        private final int now;
        private boolean seen;

        Resize(ObservableList<Integer> list, int old, int now) {
            super(list);
            this.old = old;
            this.now = now;
        }

        @Override
        public boolean next() {
            boolean first = !seen;
            seen = true;
            return first;
        }

        @Override
        public void reset() {
            seen = false;
        }

        @Override
        public int getFrom() {
            return Math.min(old, now);
        }

        @Override
        public int getTo() {
            return now;
        }

        @Override
        public List<Integer> getRemoved() {
            var before = new RowNumbers();
            before.size = old;
            return before.subList(getFrom(), old);
        }

        @Override
        protected int[] getPermutation() {
            return new int[0];
        }
    }
}
