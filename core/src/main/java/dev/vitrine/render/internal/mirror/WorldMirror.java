package dev.vitrine.render.internal.mirror;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.render.internal.store.UploadBudget;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.SceneAccess;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Follows a world's journal, so that a frame costs in proportion to what has changed. A view holds its monitor from
 * {@link #take} until the frame is submitted, but see {@link #admitReaders}. If reading the journal fails, all tables are
 * dropped, and the next frame makes them anew from what the world has published.
 */
public final class WorldMirror implements Journal.Reader {
    private final Journal journal;
    private final UploadBudget budget = new UploadBudget();

    /** For each view, what tells it that a node has left. Added to under the world's lock. */
    private final List<Runnable> views = new CopyOnWriteArrayList<>();

    @GuardedBy("this")
    private final Set<Dependent> dependents = Collections.newSetFromMap(new WeakHashMap<>());

    private final AtomicInteger tiledPictures = new AtomicInteger();

    @GuardedBy("this")
    private boolean inFrame;

    // With no view, a thread that holds the world's lock and not the monitor may drop the tables.
    private volatile @Nullable MirrorTables tables;
    private volatile boolean filled;
    private final AtomicLong revision = new AtomicLong();
    private final AtomicLong discards = new AtomicLong();
    private long now;

    /** Keeps draw nodes for a mirror's content. */
    public interface Dependent {
        /** Lets go of them if they are for this mirror, and it has changed since or has no view. No frame is using them. */
        void dropOutdated(WorldMirror mirror);
    }

    private WorldMirror(Journal journal) {
        this.journal = journal;
    }

    public static WorldMirror of(World world) {
        return SceneAccess.get().journal(world).reader(WorldMirror.class, WorldMirror::new);
    }

    private MirrorTables tables() {
        MirrorTables current = tables;
        if (current == null) {
            current = new MirrorTables();
            tables = current;
        }
        return current;
    }

    /** Takes what the world has published, as it is at this moment. Returns whether anything is still on its way. */
    public boolean take(long nanos) {
        now = nanos;
        journal.lock.lock();
        try {
            boolean moving = tables().take(journal, nanos);
            filled = true;
            return moving;
        } catch (RuntimeException | Error e) {
            restart();
            throw e;
        } finally {
            journal.lock.unlock();
        }
    }

    /**
     * Does the slow part of what was taken, which needs no lock on the scene. Returns whether more is still to arrive.
     *
     * @param spread whether large content may take several frames to arrive
     * @param detailed whether levels of detail are of use
     */
    public boolean settle(boolean spread, boolean detailed) {
        budget.start(spread);
        settleWithinBudget(detailed);
        return tables().isArriving();
    }

    private void settleWithinBudget(boolean detailed) {
        try {
            if (tables().settle(budget, detailed)) {
                revision.incrementAndGet();
            }
        } catch (RuntimeException | Error e) {
            restart();
            throw e;
        }
    }

    /** Drops the tables, so that the next {@link #take} reads all that the world has published. */
    private void restart() {
        MirrorTables old = tables;
        journal.lock.lock();
        try {
            journal.restart();
        } finally {
            journal.lock.unlock();
        }
        if (old != null) {
            old.releaseCopies();
        }
    }

    @Override
    public void discard() {
        tables = null;
        filled = false;
        revision.incrementAndGet();
        discards.incrementAndGet();
    }

    /** Makes the tables anew if a failure has taken them, for those who read them and take nothing. */
    public synchronized void restore() {
        if (!filled && isViewed()) {
            take(now);
            settle(false, false);
        }
    }

    /**
     * Lets go of what has left the world, with no frame, and brings in nothing new. Returns false if that has to wait for
     * the end of an edit or of a picture.
     */
    public synchronized boolean releaseDeparted(World world) {
        if (inFrame || tiledPictures.get() > 0 || !SceneAccess.get().publishAtRest(world)) {
            return false;
        }
        if (filled) {
            take(now);
            budget.startEmpty();
            settleWithinBudget(false);
        }
        dropOutdatedNodes();
        return true;
    }

    @GuardedBy("this")
    private void dropOutdatedNodes() {
        for (Dependent dependent : dependents) {
            dependent.dropOutdated(this);
        }
    }

    /** Has the mirror tell this one when to let go, for as long as something else keeps it. */
    public synchronized void addDependent(Dependent dependent) {
        dependents.add(dependent);
    }

    /** Keeps {@link #releaseDeparted} from changing the world between a picture's tiles, until {@link #endTiles}. */
    public void beginTiles() {
        tiledPictures.incrementAndGet();
    }

    public void endTiles() {
        tiledPictures.decrementAndGet();
    }

    /** Waits until no other view is in the middle of a frame, and takes its turn. */
    public synchronized void beginFrame() {
        boolean interrupted = false;
        while (inFrame) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        inFrame = true;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public synchronized void endFrame() {
        inFrame = false;
        notifyAll();
    }

    /** Lets go of the monitor for a moment in the middle of a slow frame, so that picks, which only read, can be made. */
    @SuppressWarnings("WaitNotInLoop") // It waits for nothing.
    public synchronized void admitReaders() {
        try {
            wait(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public MirroredScene scene() {
        return tables().scene;
    }

    /** Returns how many geometries and materials are still on their way, or wait for their levels of detail. */
    public int unfinished() {
        return tables().unfinished();
    }

    /** Returns a number that changes when draw nodes have to: not when things only move or change colour. */
    public long revision() {
        return revision.get();
    }

    /** Returns a number that changes when pages, textures or content are given up, which draw nodes from before would keep alive. */
    public long freed() {
        return (discards.get() << Integer.SIZE) + tables().freed();
    }

    @Override
    public boolean isViewed() {
        return !views.isEmpty();
    }

    public List<Bucket> buckets() {
        return tables().batches.buckets();
    }

    public BatchTable batches() {
        return tables().batches;
    }

    public ObjectTable objects() {
        return tables().objects;
    }

    public LightTable lights() {
        return tables().lights;
    }

    @Override
    public void nodeLeft() {
        views.forEach(Runnable::run);
    }

    /** Counts a view in. {@code onNodeLeft} is called under the world's lock, and must not keep the view alive. */
    public synchronized void addView(Runnable onNodeLeft) {
        journal.lock.lock();
        try {
            views.add(onNodeLeft);
        } finally {
            journal.lock.unlock();
        }
    }

    /** When the last view goes, so do the devices' copies, the draw nodes, and all that has left the world. */
    public synchronized void removeView(Runnable onNodeLeft, World world) {
        MirrorTables current = tables;
        views.remove(onNodeLeft);
        if (views.isEmpty()) {
            if (current != null) {
                current.releaseCopies();
            }
            dropOutdatedNodes();
            SceneAccess.get().releaseDeparted(world);
        }
    }
}
