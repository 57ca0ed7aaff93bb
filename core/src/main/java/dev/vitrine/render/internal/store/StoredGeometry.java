package dev.vitrine.render.internal.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Geometry;
import org.jspecify.annotations.Nullable;

/** A geometry that a world shows: first as it was given, and later in the order and with the levels made for it. */
public final class StoredGeometry {
    int users;

    /** False once it has been freed. The thread that builds levels reads it. */
    volatile boolean wanted = true;

    /** Where it is drawn from, once it has arrived. */
    @Nullable
    public GeometryAllocation current;

    /** Where it is on its way to. */
    @Nullable
    GeometryAllocation next;

    private GeometryStore.Key key;
    private @Nullable Geometry source;
    private double overdraw;
    private @Nullable StoredSkin skin;
    private @Nullable StoredMorphs morphs;

    StoredGeometry(GeometryStore.Key key) {
        this.key = key;
    }

    GeometryStore.Key key() {
        return key;
    }

    void setKey(GeometryStore.Key next) {
        key = next;
        source = null;
    }

    /** Returns what is stored. Ribbons are made on the first call, which is outside the scene's lock. */
    public Geometry source() {
        if (source == null) {
            source = key.wide() ? Ribbons.of(key.geometry()) : key.geometry();
        }
        return source;
    }

    /** Returns how many times it covers a picture that it fills. A rewritten geometry keeps the figure of its first form. */
    public double overdraw() {
        if (overdraw == 0) {
            overdraw = Overdraw.of(key.geometry());
        }
        return overdraw;
    }

    public GeometryAllocation allocation() {
        return requireNonNull(current);
    }

    public StoredSkin skin() {
        if (skin == null) {
            skin = new StoredSkin(source());
        }
        return skin;
    }

    public StoredMorphs morphs() {
        if (morphs == null) {
            morphs = new StoredMorphs(source());
        }
        return morphs;
    }

    void releaseCopies() {
        if (current != null) {
            current.releaseCopies();
        }
        if (morphs != null) {
            morphs.offsets().release();
        }
        if (skin != null) {
            skin.influences().release();
        }
    }
}
