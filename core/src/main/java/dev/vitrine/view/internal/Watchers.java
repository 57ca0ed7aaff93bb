package dev.vitrine.view.internal;

import dev.vitrine.gpu.internal.shader.ShaderWatcher;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.internal.tool.Pointing;
import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks for a frame when the world, the camera or a shader changes, without keeping the view alive. */
final class Watchers implements Runnable {
    private final Runnable signal;
    private final Runnable selectionSignal;
    private @Nullable World world;
    private @Nullable SceneCamera camera;
    private boolean closed;

    Watchers(FrameLoop loop, Pointing pointing) {
        signal = weakly(loop, FrameLoop::requestFrame);
        selectionSignal = weakly(pointing, Pointing::selectionChanged);
        ShaderWatcher.LISTENERS.add(signal);
        FrameLoop.CLEANER.register(loop, this);
    }

    private static <T> Runnable weakly(T target, Consumer<T> call) {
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
        ShaderWatcher.LISTENERS.remove(signal);
    }
}
