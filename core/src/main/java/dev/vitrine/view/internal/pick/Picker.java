package dev.vitrine.view.internal.pick;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.RegionRule;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewSnap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Answers what a view's last frame shows. Its thread starts on demand, and ends when it has been idle. */
public final class Picker {
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Picker::newThread);
    private final AtomicInteger preparedMeshes = new AtomicInteger();

    @GuardedBy("this")
    private final Lens lens = new Lens();

    @GuardedBy("this")
    private RenderSettings settings = RenderSettings.DEFAULT;

    @GuardedBy("this")
    private @Nullable WorldMirror mirror;

    /** Each mirror counts its own revisions, so this one means something only for {@link #mirror}. */
    @GuardedBy("this")
    private long preparedRevision = -1;

    private static Thread newThread(Runnable task) {
        var made = new Thread(task, "vitrine-pick");
        made.setDaemon(true);
        return made;
    }

    /** Returns the thread that picks, for work that must keep its order with picks and stay off the UI thread. */
    public Executor thread() {
        return thread;
    }

    /** Takes note of a frame, on the render thread. */
    public synchronized void shown(Lens frameLens, RenderSettings frameSettings, WorldMirror frameMirror) {
        lens.set(frameLens);
        settings = frameSettings;
        if (frameMirror != mirror) {
            preparedRevision = -1;
        }
        mirror = frameMirror;
    }

    /** Has the boxes of large meshes made ahead of the first pick. For the render thread, which holds the world. */
    public synchronized void prepare(WorldMirror world) {
        if (world.revision() != preparedRevision && !world.batches().clustered().isEmpty()) {
            preparedRevision = world.revision();
            prepareNext(world.batches().clustered().stream()
                    .map(Batch::given)
                    .toList()
                    .iterator());
        }
    }

    /** One at a time, so that picks come between. */
    private void prepareNext(Iterator<Geometry> rest) {
        if (rest.hasNext()) {
            thread.execute(() -> {
                SceneSearch.boxesOf(rest.next());
                preparedMeshes.incrementAndGet();
                prepareNext(rest);
            });
        }
    }

    /** Returns how many meshes {@link #prepare} has gone through. */
    public int preparedMeshes() {
        return preparedMeshes.get();
    }

    /** Returns the world of the last frame, or {@code null} before the first. */
    public synchronized @Nullable WorldMirror mirror() {
        return mirror;
    }

    /** Lets go of the world. */
    public synchronized void forget() {
        mirror = null;
    }

    /** Returns a copy of the last frame's lens, or {@code null} before the first. */
    public synchronized @Nullable Lens lens() {
        return mirror == null ? null : new Lens().set(lens);
    }

    public Optional<Vector2dc> project(Vector3dc point) {
        return Optional.ofNullable(lens())
                .map(copy -> copy.project(point, new Vector3d()))
                .filter(pixel -> pixel.z > 0)
                .map(pixel -> new Vector2d(pixel.x, pixel.y));
    }

    /** Aims through the frame that shows now, and searches on the picker's thread. */
    public synchronized CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        WorldMirror world = mirror;
        if (world == null || !isInPicture(x, y)) {
            return CompletableFuture.supplyAsync(Optional::empty, thread);
        }
        var ray = new RaySpace(lens, x, y, settings.sections());
        RenderSettings then = settings;
        return CompletableFuture.supplyAsync(() -> SceneSearch.search(world, ray, then), thread);
    }

    /** Like {@link #pick}, for the point that a place snaps to. */
    public synchronized CompletableFuture<Optional<ViewSnap>> snap(double x, double y) {
        WorldMirror world = mirror;
        if (world == null || !isInPicture(x, y)) {
            return CompletableFuture.supplyAsync(Optional::empty, thread);
        }
        var search = new SnapSearch(world, new Lens().set(lens), settings);
        return CompletableFuture.supplyAsync(() -> search.search(x, y), thread);
    }

    /** Like {@link #pick}, for the parts in a polygon, whose corners must not change. */
    public synchronized CompletableFuture<List<SceneNode>> pickRegion(List<Vector2dc> corners, RegionRule rule) {
        WorldMirror world = mirror;
        if (world == null) {
            return CompletableFuture.supplyAsync(List::of, thread);
        }
        Lens aimed = new Lens().set(lens);
        RenderSettings then = settings;
        return CompletableFuture.supplyAsync(
                () -> new RegionSearch(world, aimed, then, new Outline(corners)).parts(rule), thread);
    }

    @GuardedBy("this")
    private boolean isInPicture(double x, double y) {
        return x >= 0 && y >= 0 && x <= lens.width() && y <= lens.height();
    }
}
