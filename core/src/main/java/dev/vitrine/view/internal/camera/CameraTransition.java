package dev.vitrine.view.internal.camera;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.view.internal.ViewState;
import org.joml.Vector3d;

/**
 * Takes a view's camera smoothly to a goal, a step in each frame. The projection changes at the start, and is free to
 * change again on the way. Any thread may call.
 */
public final class CameraTransition {
    private final ViewState state;
    private final Runnable requestFrame;

    @GuardedBy("this")
    private final SceneCamera from = new SceneCamera();

    @GuardedBy("this")
    private final SceneCamera to = new SceneCamera();

    /** The camera as this last left it: if it differs, someone else has taken over. */
    @GuardedBy("this")
    private final SceneCamera left = new SceneCamera();

    @GuardedBy("this")
    private double seconds = 0.35;

    @GuardedBy("this")
    private boolean going;

    @GuardedBy("this")
    private long startNanos;

    public CameraTransition(ViewState state, Runnable requestFrame) {
        this.state = state;
        this.requestFrame = requestFrame;
    }

    public synchronized double seconds() {
        return seconds;
    }

    public synchronized void setSeconds(double value) {
        seconds = value;
    }

    public synchronized void frame(Bounds3 box) {
        start(heading().frame(box, state.size.aspect()));
    }

    public synchronized void lookFrom(StandardView side) {
        start(heading().lookFrom(side));
    }

    /** Returns a copy of the camera as it will be, so that two moves in a row add up. */
    @GuardedBy("this")
    private SceneCamera heading() {
        return new SceneCamera()
                .set(going && hasSamePose(state.camera, left) ? to : state.camera)
                .setOrthographic(state.camera.isOrthographic());
    }

    public synchronized void start(SceneCamera goal) {
        going = seconds > 0 && state.isVisible();
        if (going) {
            to.set(goal);
            left.set(from.set(state.camera.setOrthographic(goal.isOrthographic())));
            startNanos = System.nanoTime();
            requestFrame.run();
        } else {
            state.camera.set(goal);
        }
    }

    /** Moves on to this moment, and returns whether there is further to go. */
    public synchronized boolean advance(long nanos) {
        going = going && hasSamePose(state.camera, left);
        if (going) {
            double part = Math.max(0, (nanos - startNanos) / 1e9 / seconds);
            going = part < 1;
            left.set(to);
            if (going) {
                blend(part * part * (3 - 2 * part));
            }
            state.camera
                    .setUpAxis(left.upAxis())
                    .setRoll(left.roll())
                    .setFieldOfView(left.fieldOfView())
                    .lookAt(left.position(new Vector3d()), left.target(new Vector3d()));
        }
        return going;
    }

    @GuardedBy("this")
    private void blend(double part) {
        UpAxis up = to.upAxis();
        Vector3d first = up.toYUp(from.position(new Vector3d()).sub(from.target(new Vector3d())));
        Vector3d last = up.toYUp(to.position(new Vector3d()).sub(to.target(new Vector3d())));
        double growth = last.length() / first.length();
        double scale = Math.pow(growth, part);
        // The target goes in step with the distance, so that what is zoomed in on stays in the picture.
        double way = Math.abs(growth - 1) < 1e-3 ? part : (scale - 1) / (growth - 1);
        double turn = Math.IEEEremainder(CameraManipulator.yaw(last) - CameraManipulator.yaw(first), 2 * Math.PI);
        Vector3d target = from.target(new Vector3d()).lerp(to.target(new Vector3d()), way);
        Vector3d position = up.fromYUp(new Vector3d(0, 0, first.length() * scale)
                        .rotateX(-mix(CameraManipulator.pitch(first), CameraManipulator.pitch(last), part))
                        .rotateY(CameraManipulator.yaw(first) + turn * part))
                .add(target);
        if (!position.equals(target)) {
            left.lookAt(position, target)
                    .setRoll(mix(from.roll(), to.roll(), part))
                    .setFieldOfView(mix(from.fieldOfView(), to.fieldOfView(), part));
        }
    }

    private static double mix(double first, double last, double part) {
        return first + (last - first) * part;
    }

    /** Returns whether two cameras have all the same settings. */
    static boolean isSame(SceneCamera one, SceneCamera other) {
        return hasSamePose(one, other) && one.isOrthographic() == other.isOrthographic();
    }

    private static boolean hasSamePose(SceneCamera one, SceneCamera other) {
        var mine = new Vector3d();
        var theirs = new Vector3d();
        return one.position(mine).equals(other.position(theirs))
                && one.target(mine).equals(other.target(theirs))
                && one.fieldOfView() == other.fieldOfView()
                && one.roll() == other.roll()
                && one.upAxis() == other.upAxis();
    }
}
