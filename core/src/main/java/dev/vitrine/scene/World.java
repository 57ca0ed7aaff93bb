package dev.vitrine.scene;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.scene.internal.TreeChanges;
import dev.vitrine.scene.internal.WorldLock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A hierarchy of nodes that any number of viewports can show, on any devices. Any thread may call. It owns no device
 * object and needs no closing.
 */
public final class World {
    static {
        SceneAccess.install(new WorldAccess());
    }

    final WorldLock lock = new WorldLock();
    final TreeChanges treeChanges = new TreeChanges();

    private final SceneNode root = new SceneNode("world");
    private final Publisher publisher = new Publisher(this);
    private final NodeSelection selection = new NodeSelection(this);

    /** The roots of the models whose clips may be running. */
    @GuardedBy("lock")
    private final NodeList playing = new NodeList();

    private final ReentrantLock editing = new ReentrantLock();

    /** Whether a frame found an edit open, and so waits for that edit to publish. */
    @GuardedBy("lock")
    private boolean frameWaiting;

    @GuardedBy("lock")
    private long frameNanos;

    /** Makes a world with nothing below its root. */
    public World() {
        root.world = this;
        publisher.changed(root);
    }

    /** Returns the node that all others are below. */
    public SceneNode root() {
        return root;
    }

    /** Returns what is selected, hidden and isolated, which all its views share. */
    public NodeSelection selection() {
        return selection;
    }

    /** Adds a node below the root, and returns that node. */
    public SceneNode add(SceneNode node) {
        root.add(node);
        return node;
    }

    /**
     * Runs {@code changes} on the calling thread, so that all of them appear in the same frame. Frames go on meanwhile,
     * showing the world as it was. Edits nest; one on another thread waits its turn, but a plain setter never waits.
     */
    public void edit(Runnable changes) {
        editing.lock();
        try {
            changes.run();
        } finally {
            lock.lock();
            try {
                boolean outermost = editing.getHoldCount() == 1;
                editing.unlock();
                boolean news = publisher.hasNews();
                if (outermost && frameWaiting) {
                    // Edits that follow each other closely would otherwise keep every frame out.
                    poseAndPublish();
                }
                if (outermost && news) {
                    releaseDeparted();
                    publisher.wake();
                }
            } finally {
                lock.unlock();
            }
        }
    }

    boolean publish(long nanos) {
        lock.lock();
        try {
            frameNanos = nanos;
            frameWaiting = editing.isLocked();
            if (!frameWaiting) {
                poseAndPublish();
            }
            return !playing.isEmpty();
        } finally {
            lock.unlock();
        }
    }

    @GuardedBy("lock")
    private void poseAndPublish() {
        frameWaiting = false;
        publisher.hush();
        try {
            for (int i = playing.end() - 1; i >= 0; i--) {
                SceneNode top = playing.at(i);
                if (top != null && (top.extras.playback == null || !top.extras.playback.advance(this, frameNanos))) {
                    playing.removeAt(i);
                }
            }
            playing.trim();
            publisher.publish();
        } finally {
            publisher.listen();
        }
    }

    /** Publishes with no frame, so clips stand still. Returns false, and does nothing, while an edit is open. */
    boolean publishAtRest() {
        lock.lock();
        try {
            if (editing.isLocked()) {
                return false;
            }
            publisher.publish();
            publisher.listen();
            return true;
        } finally {
            lock.unlock();
        }
    }

    /** Takes note that a node is leaving. */
    @SuppressWarnings("GuardedBy") // The node holds the lock, through NodeLocks.
    void left(SceneNode node) {
        selection.left(node);
        if (node.extras.playback != null) {
            playing.remove(node);
        }
        publisher.left(node);
    }

    /** Lets go of the nodes that have left, if no view is there to be told of them. The caller holds the lock. */
    void releaseDeparted() {
        if ((publisher.hasDeparted() || publisher.journal.hasDepartures()) && !publisher.journal.isFollowed()) {
            publisher.journal.restart();
            publishAtRest();
        }
    }

    /** Has frames advance the clip of the model with this root. */
    void play(SceneNode top) {
        lock.lock();
        try {
            if (!playing.contains(top)) {
                playing.add(top);
            }
            publisher.wake();
        } finally {
            lock.unlock();
        }
    }

    Publisher publisher() {
        return publisher;
    }
}
