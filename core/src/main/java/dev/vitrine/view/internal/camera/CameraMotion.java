package dev.vitrine.view.internal.camera;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.scene.SceneCamera;
import org.joml.Vector3d;

/** What fixed-rate updates do to the camera, spread over the frames until the next step. */
public final class CameraMotion {
    private final SceneCamera lent = new SceneCamera();
    private final SceneCamera before = new SceneCamera();

    @GuardedBy("this")
    private final Vector3d position = new Vector3d();

    @GuardedBy("this")
    private final Vector3d target = new Vector3d();

    @GuardedBy("this")
    private final Vector3d positionBack = new Vector3d();

    @GuardedBy("this")
    private final Vector3d targetBack = new Vector3d();

    @GuardedBy("this")
    private long start;

    @GuardedBy("this")
    private long nanos;

    /** Returns a copy of the camera for a step to change. */
    public SceneCamera lend(SceneCamera camera) {
        return lent.set(before.set(camera));
    }

    /** Applies what the step did to the copy, and returns whether it did anything. */
    public synchronized boolean takeBack(SceneCamera camera, long now, long period) {
        if (CameraTransition.isSame(lent, before)) {
            return false;
        }
        camera.position(positionBack).sub(lent.position(position));
        camera.target(targetBack).sub(lent.target(target));
        start = now;
        nanos = period;
        camera.set(lent);
        return true;
    }

    /** Moves a frame's copy of the camera back to where it is at this moment, and returns whether it is on its way. */
    public synchronized boolean apply(SceneCamera copy, long now) {
        if (nanos == 0 || now - start >= nanos) {
            return false;
        }
        double left = Math.min(1, 1 - (double) (now - start) / nanos);
        copy.position(position).fma(left, positionBack);
        copy.target(target).fma(left, targetBack);
        if (!position.equals(target)) {
            copy.lookAt(position, target);
        }
        return true;
    }
}
