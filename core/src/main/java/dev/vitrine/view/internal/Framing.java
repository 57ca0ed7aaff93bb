package dev.vitrine.view.internal;

import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.view.internal.camera.CameraTransition;
import java.util.concurrent.atomic.AtomicBoolean;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Fits things into the picture. A view that has no size yet fits them again in its first frame. */
final class Framing {
    private final ViewState state;
    private final CameraTransition transition;
    private volatile boolean smooth;
    private final AtomicBoolean all = new AtomicBoolean();
    private volatile @Nullable Pending pending;

    /** What to frame, unless the camera has been moved from where it was put. */
    private record Pending(Bounds3 bounds, Vector3d position) {}

    Framing(ViewState state, CameraTransition transition) {
        this.transition = transition;
        this.state = state;
    }

    void frame(Bounds3 bounds) {
        state.camera.frame(bounds, state.size.aspect());
        pending = state.isVisible() ? null : new Pending(bounds, state.camera.position(new Vector3d()));
    }

    void frameAll(boolean smoothly) {
        smooth = smoothly;
        all.set(true);
    }

    /** Does what was put off, on the render thread, once the mirror is up to date. Returns whether the camera moved. */
    boolean apply(WorldMirror mirror, double aspect) {
        Pending waiting = pending;
        boolean wanted = all.getAndSet(false);
        if (waiting != null) {
            pending = null;
        }
        try {
            move(mirror, aspect, wanted, waiting);
        } catch (VirtualMachineError e) {
            all.compareAndSet(false, wanted);
            pending = waiting;
            throw e;
        }
        return wanted || waiting != null;
    }

    private void move(WorldMirror mirror, double aspect, boolean wanted, @Nullable Pending waiting) {
        if (wanted && smooth && state.isVisible()) {
            transition.frame(mirror.scene().bounds());
        } else if (wanted) {
            state.camera.frame(mirror.scene().bounds(), aspect);
        } else if (waiting != null && waiting.position().equals(state.camera.position(new Vector3d()))) {
            state.camera.frame(waiting.bounds(), aspect);
        }
    }
}
