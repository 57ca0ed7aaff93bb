package dev.vitrine.swing;

import dev.vitrine.view.ToolCursor;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a tool's cursor on a component, and puts the application's back afterwards. The native canvas inherits it. */
final class SwingCursor implements Consumer<ToolCursor> {
    private final Component component;
    private @Nullable Cursor applications;
    private @Nullable Cursor tools;
    private @Nullable Cursor blank;

    SwingCursor(Component component) {
        this.component = component;
    }

    @Override
    public void accept(ToolCursor cursor) {
        Cursor current = component.isCursorSet() ? component.getCursor() : null;
        if (tools == null || !tools.equals(current)) {
            applications = current;
        }
        tools = switch (cursor) {
            case DEFAULT -> null;
            case CROSSHAIR -> Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR);
            case HAND -> Cursor.getPredefinedCursor(Cursor.HAND_CURSOR);
            case MOVE -> Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR);
            case RESIZE_HORIZONTAL -> Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR);
            case RESIZE_VERTICAL -> Cursor.getPredefinedCursor(Cursor.N_RESIZE_CURSOR);
            case HIDDEN -> blank();
        };
        component.setCursor(tools == null ? applications : tools);
    }

    private @Nullable Cursor blank() {
        if (blank == null && !GraphicsEnvironment.isHeadless()) {
            var image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
            blank = component.getToolkit().createCustomCursor(image, new Point(), "hidden");
        }
        return blank;
    }
}
