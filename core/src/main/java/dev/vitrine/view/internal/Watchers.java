package dev.vitrine.view.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.internal.tool.SelectionNotifier;
import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks for a frame when the world or the camera changes, without keeping the view alive. */
final class Watchers implements Runnable {
    private final Runnable signal;
    private final Runnable selectionSignal;

    @GuardedBy("this")
    private @Nullable World world;

    @GuardedBy("this")
    private @Nullable SceneCamera camera;

    @GuardedBy("this")
    private boolean closed;

    Watchers(FrameLoop loop, SelectionNotifier selections) {
        signal = weakly(loop, FrameLoop::requestFrame);
        selectionSignal = weakly(selections, SelectionNotifier::selectionChanged);

        FrameLoop.CLEANER.register(loop, this);
    }

    /** Returns what makes a call for as long as something else keeps its target alive. */
    static <T> Runnable weakly(T target, Consumer<T> call) {
        var weak = new WeakReference<>(target);
        return () -> {
            T alive = weak.get();
            if (alive != null) {
                call.accept(alive);
            }
        };
    }

    synchronized void watch(World newWorld, SceneCamera newCamera) {
        unwatch();
        if (!closed) {
            world = newWorld;
            camera = newCamera;
            SceneAccess.get().watch(newWorld, signal);
            SceneAccess.get().watch(newWorld.selection(), selectionSignal);
            SceneAccess.get().watch(newCamera, signal);
        }
    }

    @GuardedBy("this")
    private void unwatch() {
        if (world != null && camera != null) {
            SceneAccess.get().unwatch(world, signal);
            SceneAccess.get().unwatch(world.selection(), selectionSignal);
            SceneAccess.get().unwatch(camera, signal);
        }
        world = null;
        camera = null;
    }

    /** Stops watching for good. */
    @Override
    public synchronized void run() {
        closed = true;
        unwatch();
    }
}
