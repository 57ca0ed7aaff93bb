package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.PropertyPanelModel;
import dev.vitrine.view.host.PropertyRow;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * The properties of the parts that are selected in a viewport, by group and with their units. The copy key and a context
 * menu copy rows for a spreadsheet. Its style class is {@code fx-property-table}. It needs no closing: the viewport does
 * not keep it alive.
 */
public final class FxPropertyTable extends StackPane {
    private static final List<Integer> WIDTHS = List.of(115, 125, 50);

    private final ObjectProperty<@Nullable FxViewport> viewport = new SimpleObjectProperty<>(this, "viewport");
    private final TableView<PropertyRow> table = new TableView<>();
    private final PanelLink<List<PropertyRow>, PropertyPanelModel> link =
            new PanelLink<>(PropertyPanelModel::new, List.of(), this::show);

    /** Makes a table with no viewport, as FXML does. */
    public FxPropertyTable() {
        getStyleClass().add("fx-property-table");
        for (int i = 0; i < WIDTHS.size(); i++) {
            table.getColumns().add(column(i));
        }
        table.setPrefWidth(300);
        table.setStyle("-fx-fixed-cell-size: 2em;");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_SUBSEQUENT_COLUMNS);
        table.setPlaceholder(new Label(Messages.get("properties.empty")));
        table.setAccessibleText(Messages.get("properties"));
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setContextMenu(new ContextMenu(
                item(Messages.get("properties.copy"), () -> PropertyRow.copy(chosen())),
                item(Messages.get("properties.copyValue"), () -> PropertyRow.copyValues(chosen())),
                item(Messages.get("properties.copyAll"), () -> PropertyRow.copy(table.getItems()))));
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.COPY || (event.getCode() == KeyCode.C && event.isShortcutDown())) {
                copy(PropertyRow.copy(chosen()));
                event.consume();
            }
        });
        getChildren().add(table);
        viewport.subscribe(next -> link.follow(next == null ? null : next.panels));
    }

    /** Makes a table that follows a viewport. */
    public FxPropertyTable(FxViewport viewport) {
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

    private void show(List<PropertyRow> rows) {
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(rows);
    }

    private List<PropertyRow> chosen() {
        var selection = table.getSelectionModel();
        return selection.isEmpty() ? table.getItems() : selection.getSelectedItems();
    }

    private static MenuItem item(String name, Supplier<String> text) {
        var item = new MenuItem(name);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> copy(text.get()));
        return item;
    }

    private static void copy(String text) {
        if (!text.isEmpty()) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        }
    }

    private static TableColumn<PropertyRow, PropertyRow> column(int place) {
        var column =
                new TableColumn<PropertyRow, PropertyRow>(PropertyRow.columns().get(place));
        column.setPrefWidth(WIDTHS.get(place));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        column.setCellFactory(any -> new PropertyCell(place));
        return column;
    }

    private static final class PropertyCell extends TableCell<PropertyRow, PropertyRow> {
        private final int column;
        private final Tooltip tip = new Tooltip();

        PropertyCell(int column) {
            this.column = column;
            tip.setWrapText(true);
            tip.setMaxWidth(480);
        }

        @Override
        protected void updateItem(@Nullable PropertyRow row, boolean empty) {
            super.updateItem(row, empty);
            String text = row == null ? "" : row.cell(column);
            PropertyRow.Kind kind = row == null ? PropertyRow.Kind.TEXT : row.kind();
            setText(text);
            tip.setText(text);
            setTooltip(text.isEmpty() ? null : tip);
            setStyle((kind == PropertyRow.Kind.HEADING ? "-fx-font-weight: bold;" : "")
                    + (kind == PropertyRow.Kind.NUMBER && column == 1
                            ? "-fx-alignment: center-right;"
                            : "-fx-alignment: center-left;"));
        }
    }
}
