package dev.vitrine.studio.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.UndoHistory;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.panel.AnimationBar;
import dev.vitrine.studio.fx.panel.Inspector;
import dev.vitrine.studio.workspace.Measurements;
import dev.vitrine.studio.workspace.Sections;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.RegionRule;
import dev.vitrine.view.ViewTool;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The commands of the Edit and Tools menus. */
final class EditCommands {
    private static final KeyCombination OTHER_REDO = KeyCombination.valueOf("Shortcut+Y");

    final Command undo;
    final Command redo;
    final Command hide;
    final Command isolate;
    final Command showAll;
    final Command ghost;
    final Command ghostOthers;
    final Command highlight;
    final Command resetAppearance;
    final Command remove;
    final Command select;
    final Command rectangle;
    final Command lasso;
    final Choice<RegionRule> regionRule;
    final Command move;
    final Command rotate;
    final Command scale;
    final Command measure;
    final Command angle;
    final Command radius;
    final Command partSize;
    final Command clearMeasurements;
    final Command section;
    final Command play;

    private final Workspace workspace;

    EditCommands(Workspace workspace, Inspector inspector, AnimationBar animation) {
        this.workspace = workspace;
        var edits = new SelectionEdits(workspace);
        BooleanSupplier any = () -> !workspace.selected().isEmpty();
        BooleanSupplier isolating =
                () -> workspace.document().world().selection().isIsolating();
        undo = step(
                "Undo", "Shortcut+Z", () -> history().undo(), () -> history().undoName());
        redo = step("Redo", "Shortcut+Shift+Z", () -> history().redo(), () -> history()
                .redoName());
        hide = new Command("Hide", "H", edits::hideSelection).enabledWhen(any);
        isolate = new Command("Isolate", "I", edits::toggleIsolation)
                .enabledWhen(() -> any.getAsBoolean() || isolating.getAsBoolean())
                .checkedWhen(isolating);
        showAll = new Command("Show All", "U", edits::showAll);
        ghost = new Command("Ghost", "Shift+G", edits::toggleGhosted)
                .enabledWhen(any)
                .checkedWhen(() -> edits.allLook(NodeAppearance::isGhosted));
        ghostOthers = new Command("Ghost Others", "Shift+I", edits::ghostOthers).enabledWhen(any);
        highlight = new Command("Highlight", "Shift+H", edits::toggleHighlighted)
                .enabledWhen(any)
                .checkedWhen(() -> edits.allLook(NodeAppearance::isHighlighted));
        resetAppearance = new Command("Reset Appearance", "Shift+U", edits::resetAppearance);
        remove = new Command("Remove Model", "Delete", edits::removeSelectedModels)
                .enabledWhen(() -> !edits.selectedModels().isEmpty());
        select = tool("Select", ViewTool.SELECT, "V", () -> {});
        rectangle = tool("Select by Rectangle", ViewTool.SELECT_RECTANGLE, "Shift+V", () -> {});
        lasso = tool("Select by Lasso", ViewTool.SELECT_LASSO, "L", () -> {});
        regionRule = Choice.of(
                "Rectangle and Lasso Select",
                RegionRule.values(),
                EditCommands::text,
                workspace::regionRule,
                workspace::setRegionRule);
        move = tool("Move", ViewTool.MOVE, "T", () -> {});
        rotate = tool("Rotate", ViewTool.ROTATE, "R", () -> {});
        scale = tool("Scale", ViewTool.SCALE, "K", () -> {});
        measure = tool("Measure Distance", ViewTool.MEASURE, "M", inspector::showTools);
        angle = tool("Measure Angle", ViewTool.MEASURE_ANGLE, "Shift+M", inspector::showTools);
        radius = tool("Measure Radius", ViewTool.MEASURE_RADIUS, "Shift+R", inspector::showTools);
        partSize = tool("Measure Area and Volume", ViewTool.MEASURE_PART, "Shift+P", inspector::showTools);
        var measurements = new Measurements(workspace);
        clearMeasurements = new Command("Clear Measurements", "", measurements::clear).enabledWhen(measurements::any);
        section = new Command("Section", "C", () -> {
                    new Sections(workspace).toggle();
                    inspector.showTools();
                })
                .checkedWhen(() -> !workspace.document().settings().sections().isEmpty());
        play = new Command("Play or Pause", "Space", animation::toggle).enabledWhen(animation::hasClips);
    }

    /**
     * Ends a run of adjustments at each press or Enter, lets undo through a text field that has none of its own, and keeps
     * Space from a control that was last clicked.
     */
    void listen(Node root) {
        root.addEventFilter(
                MouseEvent.MOUSE_PRESSED, press -> workspace.document().endAdjustment());
        root.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            boolean typing =
                    key.getTarget() instanceof TextInputControl field && (field.isUndoable() || field.isRedoable());
            Command command = requireNonNull(undo.keys()).match(key)
                    ? undo
                    : requireNonNull(redo.keys()).match(key) || OTHER_REDO.match(key) ? redo : null;
            if (key.getCode() == KeyCode.ENTER) {
                workspace.document().endAdjustment();
            } else if (requireNonNull(play.keys()).match(key) && !takesSpace(key.getTarget())) {
                key.consume();
                play.run();
            } else if (command != null && !typing) {
                key.consume();
                command.run();
            }
        });
    }

    /** Whoever has reached a control with Tab works it with Space. */
    private static boolean takesSpace(EventTarget target) {
        return target instanceof TextInputControl || (target instanceof Control control && control.isFocusVisible());
    }

    private static String text(RegionRule rule) {
        return switch (rule) {
            case TOUCHING_VISIBLE -> "Visible parts that they touch";
            case TOUCHING_THROUGH -> "All parts that they touch";
            case ENCLOSED_VISIBLE -> "Visible parts that they enclose";
            case ENCLOSED_THROUGH -> "All parts that they enclose";
        };
    }

    private UndoHistory history() {
        return workspace.document().history();
    }

    private static Command step(String name, String keys, Runnable action, Supplier<Optional<String>> label) {
        return new Command(name, keys, action)
                .enabledWhen(() -> label.get().isPresent())
                .titled(() -> name + label.get().map(" "::concat).orElse(""));
    }

    /** Choosing a tool again goes back to selecting. */
    private Command tool(String name, ViewTool tool, String key, Runnable also) {
        return new Command(name, key, () -> {
                    workspace.setTool(workspace.tool() == tool ? ViewTool.SELECT : tool);
                    also.run();
                })
                .checkedWhen(() -> workspace.tool() == tool);
    }
}
