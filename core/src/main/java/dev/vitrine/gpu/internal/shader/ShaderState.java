package dev.vitrine.gpu.internal.shader;

import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.ShaderException;
import dev.vitrine.gpu.internal.Accessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The current code of a {@link Shader}, and the files that it came from. */
public final class ShaderState {
    public static final Accessor<Shader, ShaderState> ACCESSOR = new Accessor<>();

    private final ShaderOrigin origin;
    private final Map<Path, String> stamps = new ConcurrentHashMap<>();
    private final AtomicLong reloads = new AtomicLong();

    /** The views whose pictures show this shader. They must only signal. */
    final List<Runnable> subscribers = new CopyOnWriteArrayList<>();

    private volatile @Nullable ShaderCode code;

    /** Kept here, not by the watcher, so that a listener that refers to its shader doesn't keep it alive. */
    volatile @Nullable Consumer<ShaderException> onError;

    public ShaderState(ShaderOrigin origin) {
        this.origin = origin;
    }

    /** Returns the listener of a shader that reloads. */
    public @Nullable Consumer<ShaderException> onError() {
        return onError;
    }

    /** Returns the last good code, compiling if there is none. */
    public ShaderCode code() {
        ShaderCode known = code;
        if (known != null) {
            return known;
        }
        synchronized (this) {
            known = code;
            return known == null ? reload() : known;
        }
    }

    synchronized ShaderCode reload() {
        stamps.clear();
        String name = origin.text().name();
        byte[] spirv;
        if (origin.isSpirv()) {
            note(origin.text());
            spirv = Includes.read(origin.text(), "");
        } else {
            spirv = GlslCompiler.cached(name, ShaderStage.of(name).orElseThrow(), Includes.expand(origin, this::note));
        }
        var fresh = new ShaderCode(name, spirv);
        code = fresh;
        return fresh;
    }

    /** Returns how often a saved file has replaced the code. */
    public long reloads() {
        return reloads.get();
    }

    void announceReload() {
        reloads.incrementAndGet();
        subscribers.forEach(Runnable::run);
    }

    private void note(ShaderText text) {
        if (text instanceof ShaderText.File file) {
            stamps.put(file.path(), stamp(file.path()));
        }
    }

    /** Returns whether a file has been saved since the last try. */
    boolean isStale() {
        return stamps.entrySet().stream().anyMatch(file -> !file.getValue().equals(stamp(file.getKey())));
    }

    private static String stamp(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException e) {
            return "missing";
        }
    }
}
