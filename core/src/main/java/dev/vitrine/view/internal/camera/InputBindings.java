package dev.vitrine.view.internal.camera;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.view.CameraDrag;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which drag and which key does what. Any thread may call. */
public final class InputBindings {
    @GuardedBy("this")
    private final Map<Chord, CameraDrag> drags = new HashMap<>();

    @GuardedBy("this")
    private final Map<String, ViewCommand> keys = new HashMap<>();

    private record Chord(ViewInput.Button button, Set<ViewInput.Modifier> modifiers) {}

    public InputBindings() {
        bind(ViewInput.Button.LEFT, Set.of(), CameraDrag.ORBIT);
        bind(ViewInput.Button.LEFT, Set.of(ViewInput.Modifier.SHIFT), CameraDrag.PAN);
        bind(ViewInput.Button.LEFT, Set.of(ViewInput.Modifier.ALT), CameraDrag.LOOK);
        // Many window managers keep a drag with Alt for themselves.
        bind(ViewInput.Button.LEFT, Set.of(ViewInput.Modifier.CONTROL), CameraDrag.LOOK);
        bind(ViewInput.Button.MIDDLE, Set.of(), CameraDrag.PAN);
        bind(ViewInput.Button.RIGHT, Set.of(), CameraDrag.ZOOM);
        bind(ViewInput.Button.RIGHT, Set.of(ViewInput.Modifier.SHIFT), CameraDrag.PAN);
        for (ViewCommand command : ViewCommand.values()) {
            keys.put(defaultKey(command), command);
        }
    }

    private static String defaultKey(ViewCommand command) {
        return switch (command) {
            case FLY_FORWARD -> "W";
            case FLY_BACKWARD -> "S";
            case FLY_LEFT -> "A";
            case FLY_RIGHT -> "D";
            case FLY_UP -> "Q";
            case FLY_DOWN -> "Z";
            case FRAME -> "F";
            case VIEW_FRONT -> "DIGIT1";
            case VIEW_BACK -> "DIGIT2";
            case VIEW_LEFT -> "DIGIT3";
            case VIEW_RIGHT -> "DIGIT4";
            case VIEW_TOP -> "DIGIT5";
            case VIEW_BOTTOM -> "DIGIT6";
            case TOGGLE_ORTHOGRAPHIC -> "O";
            case HIDE_SELECTION -> "H";
            case ISOLATE_SELECTION -> "I";
            case SHOW_ALL -> "U";
            case CANCEL -> "ESCAPE";
            case CYCLE_STATISTICS -> "F4";
            case TIMELINE_SHORTER -> "F5";
            case TIMELINE_LONGER -> "F6";
            case TIMELINE_FEWER_FRAMES -> "F7";
            case TIMELINE_MORE_FRAMES -> "F8";
            case CAPTURE_FRAME -> "F12";
        };
    }

    public synchronized void bind(
            ViewInput.Button button, Set<ViewInput.Modifier> modifiers, @Nullable CameraDrag drag) {
        drags.compute(new Chord(button, Set.copyOf(modifiers)), (chord, old) -> drag);
    }

    public synchronized void bind(String key, @Nullable ViewCommand command) {
        keys.compute(key, (name, old) -> command);
    }

    synchronized @Nullable CameraDrag drag(ViewInput.Button button, Set<ViewInput.Modifier> modifiers) {
        return drags.getOrDefault(new Chord(button, modifiers), drags.get(new Chord(button, Set.of())));
    }

    /** Returns what a key means; nothing if it is one of the application's shortcuts. */
    public synchronized @Nullable ViewCommand command(ViewInput.Key key) {
        return isShortcut(key) ? null : keys.get(key.key());
    }

    static boolean isShortcut(ViewInput.Key key) {
        return key.modifiers().stream().anyMatch(modifier -> modifier != ViewInput.Modifier.SHIFT);
    }

    public synchronized Map<String, ViewCommand> keys() {
        return Map.copyOf(keys);
    }
}
