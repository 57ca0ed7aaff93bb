package dev.vitrine.view.internal.pick;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Geometry;
import dev.vitrine.view.ViewPick;
import java.nio.IntBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Answers what a view's last frame shows. Its thread starts on demand, and ends when it has been idle. */
public final class Picker {
    /** Boxes are searched for lines and points up to this many logical pixels thick. */
    private static final double THICKEST = 64;

    /** Geometry is immutable, so views share its boxes. */
    private static final Map<Geometry, RunBoxes> BOXES = Collections.synchronizedMap(new WeakHashMap<>());

    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Picker::newThread);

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
                boxesOf(rest.next());
                prepareNext(rest);
            });
        }
    }

    /** Returns whether a pick in this geometry finds its boxes ready. */
    public static boolean isPrepared(Geometry geometry) {
        return BOXES.containsKey(geometry);
    }

    private static RunBoxes boxesOf(Geometry geometry) {
        RunBoxes boxes = BOXES.get(geometry);
        if (boxes == null) {
            IntBuffer indices = geometry.indices();
            boxes = RunBoxes.lasting(geometry.positions(), indices, indices.limit() / geometry.primitiveCount());
            BOXES.put(geometry, boxes);
        }
        return boxes;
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
        if (world == null || !(x >= 0 && y >= 0 && x <= lens.width() && y <= lens.height())) {
            return CompletableFuture.supplyAsync(Optional::empty, thread);
        }
        var ray = new RaySpace(lens, x, y, settings.sections());
        RenderSettings then = settings;
        return CompletableFuture.supplyAsync(() -> search(world, ray, then), thread);
    }

    private static Optional<ViewPick> search(WorldMirror world, RaySpace ray, RenderSettings settings) {
        Matrix4d toRay = ray.from(new Matrix4d());
        List<ShownObject> candidates;
        // Frames are kept out only while boxes are visited; primitives are immutable.
        synchronized (world) {
            candidates = world.objects().near((sides, at) -> ray.entry(toRay, sides, at, THICKEST));
        }
        candidates.sort(Comparator.comparingDouble(ShownObject::nearest));
        boolean open = !settings.sections().isEmpty() || settings.edges() == EdgeStyle.WIREFRAME;
        ObjectSearch best = null;
        for (ShownObject object : candidates) {
            double limit = best == null ? Double.POSITIVE_INFINITY : best.rank();
            if (object.nearest() >= limit) {
                break;
            }
            var search = new ObjectSearch(ray, object, open, limit);
            RunBoxes boxes = object.pose() == null ? boxesOf(object.geometry()) : search.posedBoxes();
            if (search.run(boxes)) {
                best = search;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best.hit(settings.showsSectionCaps()));
    }
}
