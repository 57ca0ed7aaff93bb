package dev.vitrine.swing;

import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewControls;
import dev.vitrine.view.host.Messages;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Map;
import javax.swing.AbstractAction;
import javax.swing.ActionMap;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * Shows a view's commands and keys in a component's action and input maps. They go into those maps' parents, as a look
 * and feel's do, so that the application's own entries win.
 */
final class KeyCommands {
    private static final int BUTTONS =
            InputEvent.BUTTON1_DOWN_MASK | InputEvent.BUTTON2_DOWN_MASK | InputEvent.BUTTON3_DOWN_MASK;

    private final JComponent component;
    private final ViewControls controls;
    private final InputMap defaults = new InputMap();
    private Map<String, ViewCommand> shown = Map.of();
    private @Nullable KeyEvent lastResolved;

    @SuppressWarnings("serial")
    private final class CommandAction extends AbstractAction {
        final ViewCommand command;

        CommandAction(ViewCommand command) {
            super(Messages.name("command", command));
            this.command = command;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            controls.perform(command);
        }
    }

    KeyCommands(JComponent component, ViewControls controls) {
        this.component = component;
        this.controls = controls;
    }

    void install() {
        var actions = new ActionMap();
        for (ViewCommand command : ViewCommand.values()) {
            actions.put(command, new CommandAction(command));
        }
        component.getActionMap().setParent(actions);
        component.getInputMap().setParent(defaults);
        follow();
    }

    /** Takes over keys that have been bound on the view's controls. */
    void follow() {
        Map<String, ViewCommand> keys = controls.keys();
        if (!keys.equals(shown)) {
            shown = keys;
            defaults.clear();
            keys.forEach((name, command) -> defaults.put(KeyStroke.getKeyStroke(name.replace("DIGIT", "")), command));
        }
    }

    /** Returns what a key that goes down means. With Shift and no binding for that, it means what it does alone. */
    @Nullable
    ViewCommand command(KeyEvent event) {
        lastResolved = event;
        KeyStroke stroke = KeyStroke.getKeyStrokeForEvent(event);
        if ((event.getModifiersEx() & ~BUTTONS) == InputEvent.SHIFT_DOWN_MASK
                && component.getInputMap().get(stroke) == null) {
            stroke = KeyStroke.getKeyStroke(event.getKeyCode(), 0);
        }
        return command(stroke, JComponent.WHEN_FOCUSED);
    }

    /** Returns whether the view has had this event's command from the key listener, and so must not get it again. */
    boolean wasOffered(KeyEvent event, int condition) {
        return condition == JComponent.WHEN_FOCUSED && lastResolved != null && lastResolved.equals(event);
    }

    /** Returns {@code null} if the stroke is unbound, or leads to an action that is disabled or the application's. */
    @Nullable
    ViewCommand command(KeyStroke stroke, int condition) {
        Object key = component.getInputMap(condition).get(stroke);
        return key != null && component.getActionMap().get(key) instanceof CommandAction action && action.isEnabled()
                ? action.command
                : null;
    }

    /** JavaFX's key codes have the names of AWT's constants, but for the digits. */
    static String name(KeyEvent event) {
        String name = KeyStroke.getKeyStroke(event.getKeyCode(), 0).toString().substring("pressed ".length());
        if (event.getKeyCode() == KeyEvent.VK_UNDEFINED || name.equals("UNKNOWN")) {
            return "UNDEFINED";
        }
        return Character.isDigit(name.charAt(0)) ? "DIGIT" + name : name;
    }
}
