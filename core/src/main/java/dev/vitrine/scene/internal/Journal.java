package dev.vitrine.scene.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a world has published and its reader has not yet seen, each thing once. Guarded by its world's lock. */
public final class Journal {
    public final WorldLock lock;

    private final ArrayList<Placement> placements = new ArrayList<>();
    private final List<PublishedMaterial> materials = new ArrayList<>();
    private @Nullable Object reader;

    public Journal(WorldLock lock) {
        this.lock = lock;
    }

    public void add(Placement placement) {
        if (!placement.journaled) {
            placement.journaled = true;
            placements.add(placement);
        }
    }

    public void add(PublishedMaterial material) {
        if (!material.journaled) {
            material.journaled = true;
            materials.add(material);
        }
    }

    public void drain(Consumer<PublishedMaterial> onMaterial, Consumer<Placement> onPlacement) {
        for (int i = 0; i < materials.size(); i++) {
            materials.get(i).journaled = false;
            onMaterial.accept(materials.get(i));
        }
        materials.clear();
        for (int i = 0; i < placements.size(); i++) {
            placements.get(i).journaled = false;
            onPlacement.accept(placements.get(i));
        }
        empty(placements);
    }

    /** Empties a list that is used in every frame. It keeps its room, unless a burst has made that large. */
    @SuppressWarnings("NonApiType")
    public static void empty(ArrayList<?> list) {
        boolean large = list.size() > 1 << 17;
        list.clear();
        if (large) {
            list.trimToSize();
        }
    }

    /** Returns the one reader, made on first use. The world keeps it, so both are collected together. */
    public synchronized <T> T reader(Class<T> type, Function<Journal, T> factory) {
        if (reader == null) {
            reader = factory.apply(this);
        }
        return type.cast(reader);
    }
}
