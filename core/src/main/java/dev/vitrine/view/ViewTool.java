package dev.vitrine.view;

import dev.vitrine.view.internal.tool.builtin.MeasureTool;
import dev.vitrine.view.internal.tool.builtin.MoveTool;
import dev.vitrine.view.internal.tool.builtin.RotateTool;
import dev.vitrine.view.internal.tool.builtin.ScaleTool;
import dev.vitrine.view.internal.tool.builtin.SelectTool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The built-in {@link Tool}s: what the left button does, apart from moving the camera. More may be added. */
public enum ViewTool {
    /** No built-in tool: nothing, or the application's {@linkplain ViewTools#setCustomTool own}. */
    NONE(() -> null),
    /** A click selects a node, and with Shift, Control or Meta adds or removes one. */
    SELECT(SelectTool::new),
    /** Two clicks measure a distance. They snap to a vertex nearby, unless Shift is held. */
    MEASURE(MeasureTool::new),
    /** Selects, and shows arrows that move the selection. With Control, it goes in steps. */
    MOVE(MoveTool::new),
    /** Selects, and shows rings that turn the selection about its middle. With Control, it goes in steps of 15°. */
    ROTATE(RotateTool::new),
    /** Selects, and shows knobs that scale the selection about its middle. With Control, it goes in tenths. */
    SCALE(ScaleTool::new);

    @SuppressWarnings("ImmutableEnumChecker") // Constructor references have no state.
    private final Supplier<@Nullable Tool> factory;

    ViewTool(Supplier<@Nullable Tool> factory) {
        this.factory = factory;
    }

    @Nullable
    Tool newTool() {
        return factory.get();
    }
}
