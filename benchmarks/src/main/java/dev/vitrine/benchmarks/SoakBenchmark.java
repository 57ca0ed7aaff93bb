package dev.vitrine.benchmarks;

import dev.vitrine.benchmarks.soak.Footprint;
import dev.vitrine.benchmarks.soak.SoakWindow;
import dev.vitrine.gpu.Validation;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.GroundGrid;
import dev.vitrine.scene.Model;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;

/**
 * Opens windows, loads, recolours, resizes and closes them, with validation on, and fails if memory grows or the layer has
 * a message. One window stays open throughout. The argument is the minutes, 20 by default.
 */
public final class SoakBenchmark {
    private static final List<String> MODELS = List.of("sample.glb", "figure.glb", "atrium.glb");

    private static final List<EdgeStyle> EDGES = List.of(EdgeStyle.values());

    private SoakBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length > 1 || !Arrays.stream(arguments).allMatch(word -> word.matches("[1-9]\\d{0,3}"))) {
            System.err.println("Usage: benchmarks/run soak [MINUTES], from 1 to 9999.");
            System.exit(2);
        }
        long nanos = TimeUnit.MINUTES.toNanos(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20);
        var faults = new AtomicInteger();
        Validation.enable(Validation.Mode.CORE, Validation.Mode.SYNC);
        Validation.addListener(message -> faults.incrementAndGet());
        if (!Validation.isActive()) {
            throw new IllegalStateException("The validation layer is not installed.");
        }
        Platform.startup(() -> Platform.setImplicitExit(false));

        var random = new Random(1);
        var footprints = new ArrayList<Footprint>();
        SoakWindow lasting = SoakWindow.fx(Presentation.COMPOSITED);
        lasting.view().addErrorListener(failure -> report(failure, faults));
        int visits = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < nanos; visits++) {
            Presentation presentation = visits % 4 < 2 ? Presentation.COMPOSITED : Presentation.NATIVE;
            SoakWindow window = visits % 2 == 0 ? SoakWindow.fx(presentation) : SoakWindow.swing(presentation);
            window.view().addErrorListener(failure -> report(failure, faults));
            visit(window, random);
            window.close().run();
            visit(lasting, random);
            if (System.nanoTime() - start >= (footprints.size() + 1) * nanos / Footprint.SAMPLES) {
                // Each sample is taken with the same content.
                lasting.view().setModel(null);
                change(lasting.view(), () -> lasting.resize().accept(300, 200));
                footprints.add(Footprint.take());
                System.out.println("windows=" + (visits + 1) + " " + footprints.get(footprints.size() - 1));
            }
        }
        boolean flat = Footprint.reportGrowth(footprints);
        System.out.println("validation messages and errors: " + faults.get());
        System.exit(flat && faults.get() == 0 ? 0 : 1);
    }

    private static void report(Throwable failure, AtomicInteger faults) {
        faults.incrementAndGet();
        System.err.println(failure);
    }

    private static void visit(SoakWindow window, Random random) throws Exception {
        SceneView view = window.view();
        Path file = Path.of(System.getProperty("vitrine.root", "."), "data", MODELS.get(random.nextInt(MODELS.size())));
        Model model = view.load(file).get(2, TimeUnit.MINUTES);
        change(
                view,
                () -> view.changeSettings(
                        settings -> settings.withModelColor(Rgba.ofArgb(random.nextInt() | 0xff000000))
                                .withGrid(random.nextBoolean() ? GroundGrid.DEFAULT : null)
                                .withEdges(EDGES.get(random.nextInt(EDGES.size())))));
        change(view, () -> window.resize().accept(random.nextInt(200, 640), random.nextInt(150, 480)));
        change(view, () -> {
            model.materials().forEach(material -> material.setBaseColor(Rgba.ofArgb(random.nextInt() | 0xff000000)));
            view.changeSettings(settings -> settings.withModelColor(null));
            view.tools().pick(100, 75).join().ifPresent(pick -> view.world()
                    .selection()
                    .add(pick.node()));
        });
    }

    /** Makes a change, and waits for a frame that began after it. */
    private static void change(SceneView view, Runnable change) throws InterruptedException {
        change.run();
        long wanted = view.statistics().frames() + 2;
        for (long start = System.nanoTime(); view.statistics().frames() < wanted; Thread.sleep(20)) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(2)) {
                throw new IllegalStateException("No frame came in two minutes.");
            }
            view.requestFrame();
        }
    }
}
