package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.ViewCore;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A viewport with no toolkit: 64 pixels a side, showing the plane Z = 0 from -2 to 2 on black. */
final class Screen implements ViewListener, AutoCloseable {
    final ExecutorService ui = Executors.newSingleThreadExecutor(task -> new Thread(task, "ui"));
    final ViewHost host = new ViewHost(ui, this);
    final SceneView view = host.view();
    final List<TextureData> frames = new CopyOnWriteArrayList<>();
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    volatile String message;

    Screen() {
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withSamples(1));
        view.addErrorListener(errors::add);
        Shapes.lookAtSquare(view.camera());
        host.resize(64, 64);
        host.setShowing(true);
    }

    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {
        int[] argb = new int[width * height];
        pixels.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(argb);
        frames.add(TextureData.ofArgb(width, height, argb));
    }

    @Override
    public void showMessage(String text) {
        message = text;
    }

    @Override
    public void windowFailed(String reason) {
        errors.add(new AssertionError(reason));
    }

    void awaitCenter(int argb) {
        await("the centre to be " + Integer.toHexString(argb), () -> {
            TextureData last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
            return last != null && last.argb(last.width() / 2, last.height() / 2) == argb;
        });
    }

    /** Waits for a frame as wide as the viewport now is, with this colour at a place. */
    void awaitPixel(int x, int y, int argb) {
        int width = ViewCore.ACCESSOR.open(view).state().size.width();
        await(x + ", " + y + " to be " + Integer.toHexString(argb), () -> {
            TextureData last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
            return last != null && last.width() == width && last.argb(x, y) == argb;
        });
    }

    /** Waits until the render thread has ended, as it does when idle. */
    static void awaitRest() {
        await("the render thread to end", () -> threads("vitrine-render") == 0);
    }

    static long threads(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(name))
                .count();
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
            LockSupport.parkNanos(5_000_000);
        }
    }

    @Override
    public void close() {
        TestGpus.closeAndWait(view);
        ui.shutdown();
    }
}
