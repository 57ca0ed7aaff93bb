package dev.vitrine.fx;

import dev.vitrine.view.ToolCursor;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Shows a tool's cursor on a node, and puts the application's back afterwards. A bound cursor is left alone. */
final class FxCursor implements Consumer<ToolCursor> {
    private final Node node;
    private @Nullable Cursor applications;
    private @Nullable Cursor tools;

    FxCursor(Node node) {
        this.node = node;
    }

    @Override
    public void accept(ToolCursor cursor) {
        if (node.cursorProperty().isBound()) {
            return;
        }
        if (tools == null || !tools.equals(node.getCursor())) {
            applications = node.getCursor();
        }
        tools = switch (cursor) {
            case DEFAULT -> null;
            case CROSSHAIR -> Cursor.CROSSHAIR;
            case HAND -> Cursor.HAND;
            case MOVE -> Cursor.MOVE;
            case RESIZE_HORIZONTAL -> Cursor.H_RESIZE;
            case RESIZE_VERTICAL -> Cursor.V_RESIZE;
            case HIDDEN -> Cursor.NONE;
        };
        node.setCursor(tools == null ? applications : tools);
    }
}
