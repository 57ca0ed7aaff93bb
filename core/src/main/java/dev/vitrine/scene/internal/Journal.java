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
    private final Consumer<Consumer<Placement>> published;
    private volatile @Nullable Reader reader;

    /** Whether the reader knows nothing, so that no entries are kept, and the next {@link #drain} tells it all. */
    private boolean restarted = true;

    private boolean departures;

    /** Keeps what the entries add up to. It is called under the world's lock, so it may wait for nothing. */
    public interface Reader {
        /** Returns whether any view is there to have the journal read. */
        boolean isViewed();

        /** Hears that a published node has left the world. */
        void nodeLeft();

        /** Drops all that it has read. */
        void discard();
    }

    /** Takes what visits all of the world's published placements. */
    public Journal(WorldLock lock, Consumer<Consumer<Placement>> published) {
        this.lock = lock;
        this.published = published;
    }

    public void add(Placement placement) {
        if (!restarted && !placement.journaled) {
            placements.add(placement);
            placement.journaled = true;
        }
    }

    public void add(PublishedMaterial material) {
        if (!restarted && !material.journaled) {
            materials.add(material);
            material.journaled = true;
        }
    }

    public void noteDeparture() {
        Reader current = reader;
        if (current != null) {
            current.nodeLeft();
        }
    }

    /** Adds a node that has left the world. */
    public void addDeparted(Placement placement) {
        add(placement);
        departures = !restarted;
    }

    /** Returns whether any entry is of a node that has left the world. */
    public boolean hasDepartures() {
        return departures;
    }

    /** Returns whether entries are kept, and will be read. */
    public boolean isFollowed() {
        Reader current = reader;
        return !restarted && (current == null || current.isViewed());
    }

    /** Drops the entries and all that the reader has made of earlier ones. It needs no memory. */
    public void restart() {
        if (restarted) {
            return;
        }
        restarted = true;
        departures = false;
        for (int i = 0; i < materials.size(); i++) {
            materials.get(i).journaled = false;
        }
        materials.clear();
        placements.clear();
        Reader current = reader;
        if (current != null) {
            current.discard();
        }
    }

    private void replay(Placement placement) {
        placement.slot = -1;
        placement.journaled = false;
        Motion motion = placement.motion();
        if (motion != null) {
            motion.followed = false;
        }
        if (placement.holdsAnything()) {
            add(placement);
        }
    }

    /** Hands the entries over. After a failure the caller must {@link #restart}. */
    public void drain(Consumer<PublishedMaterial> onMaterial, Consumer<Placement> onPlacement) {
        if (restarted) {
            restarted = false;
            published.accept(this::replay);
        }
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
        departures = false;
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
    public synchronized <T extends Reader> T reader(Class<T> type, Function<Journal, T> factory) {
        if (reader == null) {
            reader = factory.apply(this);
        }
        return type.cast(reader);
    }
}
