package dev.vitrine.view.internal.camera;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.view.internal.ViewState;
import dev.vitrine.view.internal.pick.Picker;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Walks a view's camera. Steps are worked out on the picker's thread, so that neither a frame nor the UI thread waits
 * for a dense model, and each frame moves the camera to where the last step ended. Any thread may call.
 */
public final class Walk {
    /** Metres for a notch of the wheel. */
    private static final double NOTCH = 0.5;

    /** Metres from the eye to the camera's target, which sets the near plane and the pivot after the walk. */
    private static final double GAZE = 5;

    /** The eye follows the feet up and down with this time constant, so that stairs do not jolt it. */
    private static final double EASING_SECONDS = 0.1;

    /** Input that a slow search has not caught up with is kept up to this many metres. */
    private static final double MOST_PENDING = 200;

    private final ViewState state;
    private final Picker picker;
    private final Runnable requestFrame;

    private volatile boolean on;
    private volatile double eyeHeight = 1.65;
    private volatile double speed = 1.4;

    /** The way that is still to be gone. This and the next are in {@link WalkSpace}. */
    @GuardedBy("this")
    private final Vector3d pending = new Vector3d();

    @GuardedBy("this")
    private final Vector3d feet = new Vector3d();

    /** Where this last left the camera, in the world: if it is elsewhere, the walker has been put there. */
    @GuardedBy("this")
    private final Vector3d left = new Vector3d(Double.NaN);

    /** Counts those moves, so that a step that began before one is dropped. */
    @GuardedBy("this")
    private int placements;

    @GuardedBy("this")
    private boolean mustLand;

    @GuardedBy("this")
    private boolean searching;

    @GuardedBy("this")
    private long shownNanos;

    Walk(ViewState state, Picker picker, Runnable requestFrame) {
        this.state = state;
        this.picker = picker;
        this.requestFrame = requestFrame;
    }

    public boolean isOn() {
        return on;
    }

    public synchronized void setOn(boolean walking) {
        if (walking != on) {
            on = walking;
            placements++;
            left.set(Double.NaN);
            if (walking) {
                takeOver();
                search();
            }
        }
    }

    public double eyeHeight() {
        return eyeHeight;
    }

    public void setEyeHeight(double meters) {
        eyeHeight = meters;
        requestFrame.run();
    }

    public double speed() {
        return speed;
    }

    public void setSpeed(double metersPerSecond) {
        speed = metersPerSecond;
    }

    /** Goes in a direction, with X to the right, Y up and Z backwards; a diagonal is no faster. */
    void goFor(Vector3dc way, double seconds) {
        go(way.mul(seconds * speed / Math.max(1, way.length()), new Vector3d()));
    }

    void stride(double notches) {
        go(new Vector3d(0, 0, -notches * NOTCH));
    }

    private synchronized void go(Vector3d way) {
        if (on && way.length() > 0) {
            takeOver();
            pending.add(way.rotateY(heading()));
            if (pending.length() > MOST_PENDING) {
                pending.normalize(MOST_PENDING);
            }
            search();
        }
    }

    private double heading() {
        var moves = new CameraManipulator(state.camera);
        return CameraManipulator.yaw(state.camera.upAxis().toYUp(moves.position.sub(moves.target)));
    }

    /** Starts afresh from the camera, looking ahead, unless it is where the walk left it. */
    @GuardedBy("this")
    private void takeOver() {
        SceneCamera camera = state.camera;
        if (!camera.position(new Vector3d()).equals(left)) {
            WalkSpace space = WalkSpace.of(state);
            Vector3d ahead = space.toWorld(new Vector3d(0, 0, -GAZE).rotateY(heading()));
            camera.position(left);
            camera.setRoll(0).lookAt(left, ahead.add(left));
            feet.set(space.fromWorld(left)).sub(0, eyeHeight, 0);
            pending.zero();
            placements++;
            mustLand = true;
        }
        if (camera.isOrthographic()) {
            camera.setOrthographic(false);
        }
    }

    /** Has the pending way walked, unless a search is under way or there has been no frame to search in. */
    @GuardedBy("this")
    private void search() {
        WorldMirror world = picker.mirror();
        if (world != null && !searching && (mustLand || pending.length() > 0)) {
            searching = true;
            picker.thread().execute(() -> catchUp(world));
        }
    }

    private void catchUp(WorldMirror world) {
        try {
            step(world);
        } finally {
            synchronized (this) {
                searching = false;
                if (on) {
                    search();
                }
            }
        }
    }

    private void step(WorldMirror world) {
        Vector3d place;
        Vector3d way;
        boolean landing;
        int placement;
        synchronized (this) {
            place = new Vector3d(feet);
            way = new Vector3d(pending);
            landing = mustLand;
            placement = placements;
            pending.zero();
            mustLand = false;
        }
        WalkSpace space = WalkSpace.of(state);
        var walker = new Walker(space.surroundings(world), eyeHeight);
        if (landing) {
            // From the eye, since a camera may have been put lower over its floor than a walker's eye is.
            place.y += eyeHeight - Walker.KNEE;
            if (!walker.land(place)) {
                place.y = space.ground(state.world.root().bounds());
            }
        }
        if (way.y == 0) {
            walker.walk(place, way.x, way.z);
        } else {
            // Going up or down is the way to another storey, so it passes through everything.
            place.add(way);
        }
        arrive(place, placement);
    }

    private synchronized void arrive(Vector3dc place, int placement) {
        if (placement == placements) {
            feet.set(place);
            if (state.isVisible()) {
                requestFrame.run();
            } else {
                show(Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Moves the camera for a frame, and returns whether the eye has further to rise or sink. */
    synchronized boolean advance(long nanos) {
        double seconds = Math.max(0, Math.min(EASING_SECONDS, (nanos - shownNanos) / 1e9));
        shownNanos = nanos;
        if (!on) {
            return false;
        }
        if (picker.mirror() == null && state.isVisible()) {
            return true;
        }
        search();
        return show(state.isVisible() ? seconds : Double.POSITIVE_INFINITY);
    }

    @GuardedBy("this")
    private boolean show(double seconds) {
        var moves = new CameraManipulator(state.camera);
        if (!moves.position.equals(left)) {
            return false;
        }
        WalkSpace space = WalkSpace.of(state);
        Vector3d eye = new Vector3d(feet).add(0, eyeHeight, 0);
        double lag = (space.fromWorld(left).y - eye.y) * Math.exp(-seconds / EASING_SECONDS);
        boolean settling = Math.abs(lag) > 1e-3;
        Vector3d way = space.toWorld(eye.add(0, settling ? lag : 0, 0)).sub(left);
        if (way.length() * space.metersPerUnit() > 1e-7) {
            moves.shift(way);
            state.camera.position(left);
        }
        return settling;
    }
}
