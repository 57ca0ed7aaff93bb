package dev.vitrine.view.host;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.ViewCore;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a panel shows of a view, with no toolkit. It reads and changes the world on a thread of its own, and hands the UI
 * thread immutable states, so that never waits for the world's lock. Neither the view nor the world keeps it alive.
 *
 * @param <S> the state
 */
public abstract class PanelModel<S> {
    /** Passes on a viewport's {@link ViewListener#viewChanged} to its panels. */
    public static final class Source {
        private final SceneView view;
        private final List<Runnable> panels = new CopyOnWriteArrayList<>();

        public Source(SceneView view) {
            this.view = view;
        }

        public void viewChanged() {
            panels.forEach(Runnable::run);
        }
    }

    /** Wakes a model for as long as it lives and is open, and then unregisters itself. */
    private record Signal(WeakReference<PanelModel<?>> model, Consumer<Runnable> unregister) implements Runnable {
        @Override
        public void run() {
            PanelModel<?> alive = model.get();
            if (alive == null) {
                unregister.accept(this);
            } else {
                alive.wake();
            }
        }
    }

    final SceneView view;
    private final Source source;
    private final Reports reports;
    private final Consumer<S> panel;
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                var made = new Thread(task, "vitrine-panel");
                made.setDaemon(true);
                return made;
            });
    private final Queue<Runnable> commands = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean due = new AtomicBoolean();
    private final AtomicReference<@Nullable S> newest = new AtomicReference<>();
    private final Signal viewSignal;
    private volatile boolean closed;
    private volatile @Nullable BiConsumer<List<SceneNode>, Boolean> visibilityHandler;
    private @Nullable World watched;
    private @Nullable Signal worldSignal;

    PanelModel(Source source, Consumer<S> panel) {
        this.source = source;
        this.panel = panel;
        view = source.view;
        reports = ViewCore.ACCESSOR.open(view).reports();
        viewSignal = new Signal(new WeakReference<>(this), source.panels::remove);
    }

    /** Returns the state for a world, which is {@code null} once the view is closed; or {@code null} to leave the last. */
    abstract @Nullable S read(@Nullable World world);

    /** Starts following the view. */
    public final void open() {
        source.panels.add(viewSignal);
        wake();
    }

    /** Stops for good. The panel hears of no further state. */
    public final void close() {
        closed = true;
        source.panels.remove(viewSignal);
        wake();
    }

    /** Sets what shows and hides nodes in this model's place, on the UI thread. */
    public final void setVisibilityHandler(@Nullable BiConsumer<List<SceneNode>, Boolean> handler) {
        visibilityHandler = handler;
    }

    /** Runs a command on the model's thread, in order, and then reads the state. */
    final void post(Runnable command) {
        commands.add(command);
        wake();
    }

    /** Only signals, so it may be called under the world's lock. */
    final void wake() {
        if (!due.get() && !due.getAndSet(true)) {
            thread.execute(this::work);
        }
    }

    final void setVisible(World world, List<SceneNode> nodes, boolean visible) {
        BiConsumer<List<SceneNode>, Boolean> handler = visibilityHandler;
        if (nodes.isEmpty()) {
            return;
        }
        if (handler != null) {
            List<SceneNode> copy = List.copyOf(nodes);
            reports.later(() -> reports.call(all -> handler.accept(all, visible), copy));
        } else if (visible) {
            world.edit(() -> nodes.forEach(node -> node.setVisible(true)));
        } else {
            SceneAccess.get().hide(world, nodes);
        }
    }

    private void work() {
        due.set(false);
        World world = closed || view.isClosed() ? null : view.world();
        watch(world);
        for (Runnable command = commands.poll(); command != null; command = commands.poll()) {
            reports.call(Runnable::run, command);
        }
        S state = closed ? null : read(world);
        if (state != null && newest.getAndSet(state) == null) {
            reports.later(this::deliver);
        }
    }

    private void deliver() {
        S state = newest.getAndSet(null);
        if (state != null && !closed) {
            panel.accept(state);
        }
    }

    private void watch(@Nullable World world) {
        if (world == watched) {
            return;
        }
        if (worldSignal != null) {
            worldSignal.unregister().accept(worldSignal);
            worldSignal = null;
        }
        watched = world;
        if (world != null) {
            SceneAccess access = SceneAccess.get();
            var signal = new Signal(new WeakReference<>(this), gone -> {
                access.treeChanges(world).watchers.remove(gone);
                access.unwatch(world.selection(), gone);
            });
            access.treeChanges(world).watchers.add(signal);
            access.watch(world.selection(), signal);
            worldSignal = signal;
        }
    }
}
