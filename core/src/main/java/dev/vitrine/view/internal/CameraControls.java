package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneCamera;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Orbits, pans, zooms and flies a view's camera from the user's input. */
public final class CameraControls {
    /** A drag across the whole height turns the camera this far. */
    private static final double ORBIT_RADIANS = Math.PI * 1.25;

    /** Short of straight up or down, where the camera would flip. */
    private static final double STEEPEST = Math.PI / 2 - 1e-3;

    private static final double ZOOM_PER_NOTCH = 1.15;
    private static final double NOTCHES_PER_HEIGHT = 16;

    /** Flying covers this much of the way to the target in a second. */
    private static final double FLY_SPEED = 0.6;

    private static final double SHIFT_FACTOR = 4;
    private static final Map<String, Vector3dc> FLIGHT = Map.of(
            "W", new Vector3d(0, 0, -1),
            "S", new Vector3d(0, 0, 1),
            "A", new Vector3d(-1, 0, 0),
            "D", new Vector3d(1, 0, 0),
            "Q", new Vector3d(0, 1, 0),
            "Z", new Vector3d(0, -1, 0));

    private final ViewState state;
    private final Runnable frameAll;
    private final Runnable requestFrame;
    private final Set<String> held = new HashSet<>();
    private final Vector3d position = new Vector3d();
    private final Vector3d target = new Vector3d();
    private final Vector3d move = new Vector3d();
    private final Matrix3d toWorld = new Matrix3d();
    private boolean enabled = true;
    private boolean fast;
    private boolean dragging;
    private double lastX;
    private double lastY;
    private long flownUntil;

    CameraControls(ViewState state, Runnable frameAll, Runnable requestFrame) {
        this.state = state;
        this.frameAll = frameAll;
        this.requestFrame = requestFrame;
    }

    public synchronized void setEnabled(boolean on) {
        enabled = on;
        held.clear();
    }

    /** Returns whether the input meant something here. */
    synchronized boolean take(ViewInput input) {
        if (!enabled || state.size.isEmpty() || input instanceof ViewInput.FocusLost) {
            held.clear();
            dragging = false;
            return false;
        }
        if (input instanceof ViewInput.Press press) {
            dragging |= press.down();
            lastX = press.x();
            lastY = press.y();
        } else if (input instanceof ViewInput.Move moved) {
            dragging &= moved.held() != Button.NONE;
            if (dragging) {
                drag(moved);
            }
            return dragging;
        } else if (input instanceof ViewInput.Wheel wheel) {
            zoom(wheel.notches(), wheel.x(), wheel.y());
            return true;
        } else if (input instanceof ViewInput.Key key) {
            return key(key);
        }
        return false;
    }

    private void drag(ViewInput.Move moved) {
        ViewState.Size size = state.size;
        double right = (moved.x() - lastX) / size.height();
        double down = (moved.y() - lastY) / size.height();
        lastX = moved.x();
        lastY = moved.y();
        if (moved.held() == Button.MIDDLE || moved.modifiers().contains(Modifier.SHIFT)) {
            double height = read();
            shift(toWorld.transform(move.set(-right * height, down * height, 0)));
        } else if (moved.held() == Button.RIGHT) {
            zoom(-down * NOTCHES_PER_HEIGHT, size.width() * (0.5 - state.offset.shift()), size.height() / 2.0);
        } else {
            orbit(right, down);
        }
    }

    private void orbit(double right, double down) {
        read();
        position.sub(target, move);
        double yaw = Math.atan2(move.x, move.z) - right * ORBIT_RADIANS;
        double pitch = Math.atan2(move.y, Math.hypot(move.x, move.z)) + down * ORBIT_RADIANS;
        move.set(0, 0, move.length())
                .rotateX(-Math.max(-STEEPEST, Math.min(STEEPEST, pitch)))
                .rotateY(yaw);
        target.add(move, position);
        write();
    }

    /** Scales the camera about the point under the cursor, at the target's depth, which so stays under it. */
    private void zoom(double notches, double x, double y) {
        ViewState.Size size = state.size;
        double pixel = read() / size.height();
        double right = x - size.width() * (0.5 - state.offset.shift());
        toWorld.transform(move.set(right * pixel, (size.height() / 2.0 - y) * pixel, 0))
                .add(target);
        double factor = Math.pow(ZOOM_PER_NOTCH, -Math.max(-20, Math.min(20, notches)));
        position.sub(move).mul(factor).add(move);
        target.sub(move).mul(factor).add(move);
        write();
    }

    private boolean key(ViewInput.Key key) {
        fly(key.nanos());
        fast = key.modifiers().contains(Modifier.SHIFT);
        if (!key.down()) {
            return held.remove(key.key());
        }
        if (key.modifiers().stream().anyMatch(modifier -> modifier != Modifier.SHIFT)) {
            // The application's shortcuts; and with Meta down, macOS sends no key-ups.
            held.clear();
            return false;
        }
        if (key.key().equals("F")) {
            frameAll.run();
            return true;
        }
        if (FLIGHT.containsKey(key.key())) {
            held.add(key.key());
            requestFrame.run();
            return true;
        }
        return false;
    }

    /** Flies on to this moment, and returns whether a key is still held. */
    synchronized boolean fly(long nanos) {
        double seconds = Math.max(0, Math.min(0.5, (nanos - flownUntil) / 1e9));
        flownUntil = nanos;
        if (held.isEmpty()) {
            return false;
        }
        read();
        move.zero();
        held.forEach(key -> move.add(requireNonNull(FLIGHT.get(key))));
        // Up is the world's, wherever the camera looks.
        double up = move.y;
        toWorld.transform(move.set(move.x, 0, move.z)).add(0, up, 0);
        shift(move.mul(seconds * FLY_SPEED * (fast ? SHIFT_FACTOR : 1) * position.distance(target)));
        return true;
    }

    private void shift(Vector3dc offset) {
        position.add(offset);
        target.add(offset);
        write();
    }

    /** Takes the camera's state, and returns the height of the picture at the target. */
    private double read() {
        SceneCamera camera = state.camera;
        camera.orientation(toWorld);
        return 2
                * Math.tan(camera.fieldOfView() / 2)
                * camera.position(position).distance(camera.target(target));
    }

    private void write() {
        // Zooming stops where doubles could not tell the two points apart, or floats hold their distance.
        double distance = position.distance(target);
        if (distance > Math.max(1e-12, Math.ulp(target.length()) * 1e4) && distance < 1e18) {
            state.camera.lookAt(position, target);
        }
    }
}
