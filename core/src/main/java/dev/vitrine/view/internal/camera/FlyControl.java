package dev.vitrine.view.internal.camera;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneCamera;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Flies the camera, or walks it, while keys are held. The navigator's monitor guards it. */
final class FlyControl {
    /** Flying covers this much of the way to the target in a second. */
    private static final double SPEED = 0.6;

    private static final double SHIFT_FACTOR = 4;

    private static final Map<ViewCommand, Vector3dc> WAYS = Map.of(
            ViewCommand.FLY_FORWARD, new Vector3d(0, 0, -1),
            ViewCommand.FLY_BACKWARD, new Vector3d(0, 0, 1),
            ViewCommand.FLY_LEFT, new Vector3d(-1, 0, 0),
            ViewCommand.FLY_RIGHT, new Vector3d(1, 0, 0),
            ViewCommand.FLY_UP, new Vector3d(0, 1, 0),
            ViewCommand.FLY_DOWN, new Vector3d(0, -1, 0));

    private final Map<String, Vector3dc> held = new HashMap<>();
    private final Walk walk;
    private boolean fast;
    private long flownUntil;

    FlyControl(Walk walk) {
        this.walk = walk;
    }

    /** Takes a key and what it is bound to, and returns whether it was one for flying. */
    boolean take(ViewInput.Key key, @Nullable ViewCommand command) {
        fast = key.modifiers().contains(ViewInput.Modifier.SHIFT);
        if (!key.down()) {
            return held.remove(key.key()) != null;
        }
        if (InputBindings.isShortcut(key)) {
            // With Meta down, macOS sends no key-ups.
            stop();
        }
        Vector3dc way = command == null ? null : WAYS.get(command);
        if (way != null) {
            held.put(key.key(), way);
        }
        return way != null;
    }

    /** Flies as for a fifth of a second. */
    void step(SceneCamera camera, ViewCommand command) {
        move(camera, requireNonNull(WAYS.get(command)), 0.2);
    }

    private void move(SceneCamera camera, Vector3dc way, double seconds) {
        if (walk.isOn()) {
            walk.goFor(way, seconds);
        } else {
            new CameraManipulator(camera).fly(way.mul(seconds * SPEED, new Vector3d()));
        }
    }

    /** Flies on to this moment, and returns whether a key is still held. */
    boolean advance(SceneCamera camera, long nanos) {
        double seconds = Math.max(0, Math.min(0.5, (nanos - flownUntil) / 1e9));
        flownUntil = nanos;
        if (held.isEmpty()) {
            return false;
        }
        var way = new Vector3d();
        held.values().forEach(way::add);
        move(camera, way, seconds * (fast ? SHIFT_FACTOR : 1));
        return true;
    }

    void stop() {
        held.clear();
    }
}
