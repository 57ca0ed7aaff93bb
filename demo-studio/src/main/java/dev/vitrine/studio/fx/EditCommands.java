package dev.vitrine.studio.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.document.UndoHistory;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.panel.AnimationBar;
import dev.vitrine.studio.fx.panel.Inspector;
import dev.vitrine.studio.workspace.Sections;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.ViewTool;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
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
    final Command remove;
    final Command select;
    final Command move;
    final Command rotate;
    final Command scale;
    final Command measure;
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
        remove = new Command("Remove Model", "Delete", edits::removeSelectedModels)
                .enabledWhen(() -> !edits.selectedModels().isEmpty());
        select = tool(workspace, ViewTool.SELECT, "V", () -> {});
        move = tool(workspace, ViewTool.MOVE, "T", () -> {});
        rotate = tool(workspace, ViewTool.ROTATE, "R", () -> {});
        scale = tool(workspace, ViewTool.SCALE, "K", () -> {});
        measure = tool(workspace, ViewTool.MEASURE, "M", inspector::showTools);
        section = new Command("Section", "C", () -> {
                    new Sections(workspace).toggle();
                    inspector.showTools();
                })
                .checkedWhen(() -> !workspace.document().settings().sections().isEmpty());
        play = new Command("Play or Pause", "Space", animation::toggle).enabledWhen(animation::hasClips);
    }

    /** Ends a run of adjustments at each press or Enter, and lets undo through a text field that has none of its own. */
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
            } else if (command != null && !typing) {
                key.consume();
                command.run();
            }
        });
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
    private static Command tool(Workspace workspace, ViewTool tool, String key, Runnable also) {
        return new Command(Choice.word(tool), key, () -> {
                    workspace.setTool(workspace.tool() == tool ? ViewTool.SELECT : tool);
                    also.run();
                })
                .checkedWhen(() -> workspace.tool() == tool);
    }
}
