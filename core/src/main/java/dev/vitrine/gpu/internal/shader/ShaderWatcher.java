package dev.vitrine.gpu.internal.shader;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.ShaderException;
import java.lang.System.Logger.Level;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Compiles shaders again when their files change. It polls, as editors save in too many ways for file events, and its
 * thread ends with the last watched shader.
 */
public final class ShaderWatcher {

    private static final long PERIOD_NANOS = 200_000_000;

    @GuardedBy("ShaderWatcher.class")
    private static final Set<ShaderState> WATCHED = Collections.newSetFromMap(new WeakHashMap<>());

    @GuardedBy("ShaderWatcher.class")
    private static boolean running;

    private ShaderWatcher() {}

    public static synchronized void watch(ShaderState shader, Consumer<ShaderException> onError) {
        shader.onError = onError;
        WATCHED.add(shader);
        if (!running) {
            running = true;
            var thread = new Thread(ShaderWatcher::run, "vitrine-shader-watcher");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void run() {
        while (poll()) {
            LockSupport.parkNanos(PERIOD_NANOS);
        }
    }

    private static boolean poll() {
        List<ShaderState> shaders;
        synchronized (ShaderWatcher.class) {
            shaders = List.copyOf(WATCHED);
            running = !shaders.isEmpty();
        }
        for (ShaderState shader : shaders) {
            try {
                if (shader.isStale()) {
                    reload(shader);
                }
            } catch (RuntimeException e) {
                System.getLogger("dev.vitrine.gpu").log(Level.ERROR, "A shader's error listener failed.", e);
            }
        }
        return !shaders.isEmpty();
    }

    private static void reload(ShaderState shader) {
        try {
            shader.reload();
        } catch (ShaderException e) {
            requireNonNull(shader.onError).accept(e);
            return;
        }
        shader.announceReload();
    }
}
