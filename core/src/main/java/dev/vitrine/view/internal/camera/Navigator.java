package dev.vitrine.view.internal.camera;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.CameraDrag;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.internal.ViewState;
import dev.vitrine.view.internal.pick.Picker;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Orbits, pans, zooms, flies and walks a view's camera from the user's input. Any thread may call. */
public final class Navigator {
    /** A drag across the whole height turns the camera this far. */
    private static final double ORBIT_RADIANS = Math.PI * 1.25;

    private static final double ZOOM_PER_NOTCH = 1.15;
    private static final double NOTCHES_PER_HEIGHT = 16;

    private final ViewState state;
    private final InputBindings bindings;
    private final Picker picker;
    private final Runnable requestFrame;
    private final Walk walk;

    @GuardedBy("this")
    private final FlyControl flight;

    @GuardedBy("this")
    private boolean enabled = true;

    @GuardedBy("this")
    private boolean followsCursor = true;

    @GuardedBy("this")
    private boolean dragging;

    @GuardedBy("this")
    private double lastX;

    @GuardedBy("this")
    private double lastY;

    /** The point that was under the cursor. It is picked in the background; until then, moves do without it. */
    @GuardedBy("this")
    private CompletableFuture<Optional<ViewPick>> anchor = CompletableFuture.completedFuture(Optional.empty());

    public Navigator(ViewState state, InputBindings bindings, Picker picker, Runnable requestFrame) {
        this.state = state;
        this.bindings = bindings;
        this.picker = picker;
        this.requestFrame = requestFrame;
        walk = new Walk(state, picker, requestFrame);
        flight = new FlyControl(walk);
    }

    public Walk walk() {
        return walk;
    }

    public synchronized boolean isEnabled() {
        return enabled;
    }

    public synchronized void setEnabled(boolean on) {
        enabled = on;
        flight.stop();
    }

    public synchronized boolean followsCursor() {
        return followsCursor;
    }

    public synchronized void setFollowsCursor(boolean on) {
        followsCursor = on;
    }

    /** Returns whether the input meant something here. */
    public synchronized boolean take(ViewInput input) {
        if (!enabled || size().isEmpty() || input instanceof ViewInput.FocusLost) {
            flight.stop();
            dragging = false;
            return false;
        }
        var moves = new CameraManipulator(state.camera);
        if (input instanceof ViewInput.Press press) {
            press(press);
            return false;
        } else if (input instanceof ViewInput.Move moved) {
            dragging &= moved.held() != ViewInput.Button.NONE;
            return dragging && drag(moves, moved);
        } else if (walk.isOn() && input instanceof ViewInput.Wheel wheel) {
            walk.stride(wheel.notches());
        } else if (walk.isOn() && input instanceof ViewInput.Pinch pinch) {
            walk.stride(Math.log(pinch.factor()) / Math.log(ZOOM_PER_NOTCH));
        } else if (walk.isOn() && input instanceof ViewInput.Twist twist) {
            moves.orbit(moves.position, -twist.radians(), 0);
        } else if (input instanceof ViewInput.Wheel wheel) {
            moves.zoom(under(moves, wheel.x(), wheel.y()), zoomFactor(wheel.notches()));
        } else if (input instanceof ViewInput.Pinch pinch) {
            moves.zoom(under(moves, pinch.x(), pinch.y()), 1 / pinch.factor());
        } else if (input instanceof ViewInput.Twist twist) {
            moves.orbit(under(moves, twist.x(), twist.y()), -twist.radians(), 0);
        } else if (input instanceof ViewInput.Slide slide) {
            return move(
                    moves,
                    bindings.drag(ViewInput.Button.LEFT, slide.modifiers()),
                    moves.target,
                    slide.right(),
                    slide.down());
        } else {
            return false;
        }
        return true;
    }

    /** Takes a key and what it is bound to, and returns whether it was one for flying. */
    public synchronized boolean fly(ViewInput.Key key, @Nullable ViewCommand command) {
        if (!enabled || size().isEmpty()) {
            flight.stop();
            return false;
        }
        flight.advance(state.camera, key.nanos());
        boolean flies = flight.take(key, command);
        if (flies) {
            requestFrame.run();
        }
        return flies;
    }

    @GuardedBy("this")
    private void press(ViewInput.Press press) {
        if (press.down() && followsCursor) {
            anchor = picker.pick(press.x(), press.y());
        }
        dragging |= press.down();
        lastX = press.x();
        lastY = press.y();
    }

    @GuardedBy("this")
    private boolean drag(CameraManipulator moves, ViewInput.Move moved) {
        double right = moved.x() - lastX;
        double down = moved.y() - lastY;
        lastX = moved.x();
        lastY = moved.y();
        return move(
                moves,
                bindings.drag(moved.held(), moved.modifiers()),
                anchorPoint().orElse(moves.target),
                right,
                down);
    }

    private boolean move(
            CameraManipulator moves, @Nullable CameraDrag drag, Vector3dc held, double rightPixels, double downPixels) {
        if (drag == null) {
            return false;
        }
        double right = rightPixels / size().height();
        double down = downPixels / size().height();
        double angle = state.camera.fieldOfView();
        // Any other drag would take a walker through walls.
        switch (walk.isOn() ? CameraDrag.LOOK : drag) {
            case ORBIT -> moves.orbit(held, -right * ORBIT_RADIANS, down * ORBIT_RADIANS);
            case PAN -> moves.pan(held, right, down);
            case ZOOM -> moves.zoom(moves.target, zoomFactor(-down * NOTCHES_PER_HEIGHT));
            case LOOK -> moves.orbit(moves.position, -right * angle * 2, down * angle * 2);
        }
        return true;
    }

    /** Forgets the buttons that are down, as a tool has captured the pointer. */
    public synchronized void endDrag() {
        dragging = false;
    }

    /** Returns the viewport's size; for a view in none, that of its last snapshot. */
    private ViewState.Size size() {
        ViewState.Size size = state.size;
        Lens lens = size.isEmpty() ? picker.lens() : null;
        return lens == null ? size : new ViewState.Size(lens.width(), lens.height());
    }

    private static double zoomFactor(double notches) {
        return Math.pow(ZOOM_PER_NOTCH, -Math.max(-20, Math.min(20, notches)));
    }

    @GuardedBy("this")
    private Optional<Vector3dc> anchorPoint() {
        return followsCursor && !anchor.isCompletedExceptionally()
                ? anchor.getNow(Optional.empty()).map(ViewPick::point)
                : Optional.empty();
    }

    /** Returns the anchor if it is still under the cursor. Else it is picked anew, and the target's depth serves for now. */
    @GuardedBy("this")
    private Vector3dc under(CameraManipulator moves, double x, double y) {
        ViewState.Size size = size();
        double right = (x - size.width() * (0.5 - state.offset.shift())) / size.height();
        double up = 0.5 - y / size.height();
        Optional<Vector3dc> known = anchorPoint().filter(point -> moves.shows(point, right, up, 1.0 / size.height()));
        if (known.isEmpty() && followsCursor && anchor.isDone()) {
            anchor = picker.pick(x, y);
        }
        return known.orElse(moves.beside(right, up));
    }

    /** Flies or walks on to a frame's moment, and returns whether there is further to go. */
    public synchronized boolean advance(long nanos) {
        boolean settling = walk.advance(nanos);
        return flight.advance(state.camera, nanos) || settling;
    }

    public synchronized void step(ViewCommand command) {
        flight.step(state.camera, command);
    }
}
