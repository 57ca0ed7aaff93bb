package dev.vitrine.graph.internal.model;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.memory.HostObject;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.GraphException;
import org.jspecify.annotations.Nullable;

/** An image or a buffer of a graph, compared by identity. */
public final class Resource {
    private final String name;
    private final Life life;
    private final @Nullable ImageForm form;
    private volatile long bytes;
    private final @Nullable HostObject host;
    private final @Nullable Resource current;

    @GuardedBy("this")
    private @Nullable Resource previous;

    /** Set on a buffer of indirect commands that a culler fills. */
    public volatile Culler.@Nullable Kept kept;

    /** Where its contents come from and how long they last. */
    public enum Life {
        TRANSIENT,
        PERSISTENT,
        /** Last frame's contents of {@link #current}. */
        PREVIOUS,
        IMPORTED,
        OUTPUT
    }

    private Resource(
            String name,
            Life life,
            @Nullable ImageForm form,
            long bytes,
            @Nullable HostObject host,
            @Nullable Resource current) {
        this.name = name;
        this.life = life;
        this.form = form;
        this.bytes = bytes;
        this.host = host;
        this.current = current;
    }

    public static Resource image(String name, ImageForm form, Life life) {
        return new Resource(name, life, form, 0, null, null);
    }

    public static Resource buffer(String name, long bytes, Life life) {
        requireSize(name, bytes);
        return new Resource(name, life, null, bytes, null, null);
    }

    /** Returns whether the size has changed. A plan keeps the size that it was compiled with. */
    public boolean resize(long newBytes) {
        if (host != null || current != null) {
            throw new GraphException(
                    "'" + name + "' cannot be resized: it is imported, or another buffer's previous frame.");
        }
        requireSize(name, newBytes);
        boolean changed = bytes != newBytes;
        bytes = newBytes;
        return changed;
    }

    private static void requireSize(String name, long bytes) {
        if (bytes < 4 || bytes % 4 != 0) {
            throw new IllegalArgumentException(
                    "The size of buffer '" + name + "' must be a positive multiple of 4 bytes, not " + bytes + ".");
        }
    }

    public static Resource imported(HostObject host) {
        return new Resource(
                host.name(), Life.IMPORTED, null, host instanceof HostBuffer buffer ? buffer.size() : 0, host, null);
    }

    public synchronized Resource previous() {
        if (life != Life.TRANSIENT) {
            throw new GraphException("'" + name + "' has no previous frame: only a transient image or buffer has."
                    + " To read a persistent one as the last frame left it, use its first handle.");
        }
        if (previous == null) {
            previous = new Resource(name + "Previous", Life.PREVIOUS, form, bytes, null, this);
        }
        return previous;
    }

    public String name() {
        return name;
    }

    public Life life() {
        return life;
    }

    /** Returns the size of a buffer. */
    public long bytes() {
        return current == null ? bytes : current.bytes;
    }

    /** Returns what was imported. */
    public @Nullable HostObject host() {
        return host;
    }

    /** Returns the resource whose previous frame this is. */
    public @Nullable Resource current() {
        return current;
    }

    /** Returns the image at this output size, or {@code null} for a buffer. */
    public @Nullable ImageDescription imageAt(int width, int height) {
        if (host instanceof HostImage image) {
            return image.description();
        }
        return form == null ? null : form.at(name, width, height);
    }

    @Override
    public String toString() {
        return name;
    }
}
