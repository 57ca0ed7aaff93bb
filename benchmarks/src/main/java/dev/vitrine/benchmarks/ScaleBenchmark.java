package dev.vitrine.benchmarks;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import com.sun.management.ThreadMXBean;
import dev.vitrine.benchmarks.scene.PartScenes;
import dev.vitrine.benchmarks.side.DescribedSubject;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * What resting nodes cost. Two square fields, of 10,000 and 1,000,000 nodes, take turns under a moving camera that sees
 * the same few hundred of each. Arguments: {@code [ROUNDS] [FRAMES]}; by default 5 rounds of 200 frames.
 */
public final class ScaleBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int SMALL_SIDE = 100;
    private static final int LARGE_SIDE = 1000;
    private static final int SETTLING_FRAMES = 10;

    private ScaleBenchmark() {}

    /** A frame's cost on all of Vitrine's threads, and on the driver's and the JVM's too. */
    private record Cost(double milliseconds, double processMilliseconds, double bytes) {}

    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length > 2 || !Arrays.stream(arguments).allMatch(word -> word.matches("[1-9]\\d{0,5}"))) {
            System.err.println("Usage: benchmarks/run scale [ROUNDS] [FRAMES], both from 1 to 999999.");
            System.exit(2);
        }
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5;
        int frames = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 200;
        List<Geometry> shapes =
                PartScenes.shapes().stream().map(DescribedSubject::geometry).toList();
        var small = new Field(SMALL_SIDE, shapes);
        small.measure(frames);
        long before = usedHeap();
        var large = new Field(LARGE_SIDE, shapes);
        large.measure(frames);
        double heap = (double) (usedHeap() - before) / (LARGE_SIDE * LARGE_SIDE);
        var few = new ArrayList<Cost>();
        var many = new ArrayList<Cost>();
        for (int round = 0; round < rounds; round++) {
            few.add(small.measure(frames));
            many.add(large.measure(frames));
        }
        print("our CPU time for a frame at 10,000 nodes, ms", rounds, i -> few.get(i).milliseconds, "");
        print("our CPU time for a frame at 1,000,000 nodes, ms", rounds, i -> many.get(i).milliseconds, "");
        print("its growth", rounds, i -> many.get(i).milliseconds / few.get(i).milliseconds, "target: under 2");
        print(
                "its growth with the driver's threads",
                rounds,
                i -> many.get(i).processMilliseconds / few.get(i).processMilliseconds,
                "");
        print("heap for a resting node, bytes", 1, i -> heap, "target: at most 300");
        print(
                "allocated by a steady frame, bytes",
                rounds,
                i -> Math.max(few.get(i).bytes, many.get(i).bytes),
                "target: under 1,024");
        System.exit(0);
    }

    private static void print(String name, int rounds, IntToDoubleFunction figure, String target) {
        double median = IntStream.range(0, rounds).mapToDouble(figure).sorted().toArray()[rounds / 2];
        System.out.printf(Locale.ROOT, "%-48s %9.2f  %s%n", name, median, target);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** A view of a field of nodes, which draws off screen as a viewport's does while it is measured. */
    private static final class Field {
        private final ViewHost host = new ViewHost(Runnable::run, new FrameSignal(this::frameShown));
        private final SceneView view = host.view();
        private final Semaphore shown = new Semaphore(0);
        private final Vector3d eye = new Vector3d();
        private final Vector3d target = new Vector3d();
        private int step;

        Field(int side, List<Geometry> shapes) {
            var material = new PbrMaterial().setMetallic(0);
            for (int x = -side / 2; x < side / 2; x++) {
                for (int z = -side / 2; z < side / 2; z++) {
                    Geometry shape = shapes.get(Math.floorMod(x + 7 * z, shapes.size()));
                    view.world().add(new SceneNode(shape, material)).setPosition(x, 0, z);
                }
            }
            view.setFrameRateCap(Double.POSITIVE_INFINITY);
            view.setContinuous(true);
            view.changeSettings(settings -> settings.withSamples(1));
            moveCamera();
            host.resize(WIDTH, HEIGHT);
        }

        Cost measure(int frames) throws InterruptedException {
            host.setShowing(true);
            do {
                await(SETTLING_FRAMES);
            } while (view.statistics().pendingContent() > 0);
            long[] ours = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("vitrine-"))
                    .mapToLong(Thread::getId)
                    .toArray();
            await(1);
            long first = view.statistics().frames();
            long process = processNanos();
            long[] nanos = THREADS.getThreadCpuTime(ours);
            long[] bytes = THREADS.getThreadAllocatedBytes(ours);
            await(frames);
            double count = (double) (view.statistics().frames() - first);
            var cost = new Cost(
                    growth(nanos, THREADS.getThreadCpuTime(ours)) / count / 1e6,
                    (processNanos() - process) / count / 1e6,
                    growth(bytes, THREADS.getThreadAllocatedBytes(ours)) / count);
            host.setShowing(false);
            return cost;
        }

        private void await(int frames) throws InterruptedException {
            shown.drainPermits();
            for (int i = 0; i < frames; i++) {
                if (!shown.tryAcquire(5, TimeUnit.MINUTES)) {
                    throw new IllegalStateException("No frame came in five minutes.");
                }
            }
        }

        /** A thread that has ended reads -1, and was idle. */
        private static long growth(long[] before, long[] after) {
            return IntStream.range(0, before.length)
                    .mapToLong(i -> Math.max(0, after[i] - before[i]))
                    .sum();
        }

        private static long processNanos() {
            return ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos();
        }

        private void moveCamera() {
            double angle = 0.1 * step++;
            target.set(3 * Math.cos(angle), 0, 3 * Math.sin(angle));
            view.camera().lookAt(target.add(0, 14, 5, eye), target);
        }

        private void frameShown() {
            moveCamera();
            shown.release();
        }
    }
}
