package dev.vitrine.view.host;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.view.host.NativeWindow.Area;
import dev.vitrine.view.host.NativeWindow.Placement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** Which thread gets which message. What macOS makes of them is untested. */
class MetalLayerTest {
    private static final List<String> OBJECTS = List.of("nil", "CAMetalLayer", "CATransaction", "layer", "component");

    private static final class Recorder implements MetalLayer.Messages {
        final List<String> here = new CopyOnWriteArrayList<>();
        final List<String> onMain = new CopyOnWriteArrayList<>();
        final CompletableFuture<Thread> waiting = new CompletableFuture<>();
        final CompletableFuture<Void> mainThreadFree = new CompletableFuture<Void>().orTimeout(60, SECONDS);

        @Override
        public long type(String name) {
            return OBJECTS.indexOf(name);
        }

        @Override
        public long send(long receiver, String selector, long... arguments) {
            here.add(OBJECTS.get((int) receiver) + " " + selector);
            return OBJECTS.indexOf("layer");
        }

        @Override
        public void sendOnMainThread(long receiver, String selector, long argument, boolean wait) {
            onMain.add(OBJECTS.get((int) receiver) + " " + selector + " " + OBJECTS.get((int) argument));
            if (wait) {
                waiting.complete(Thread.currentThread());
                mainThreadFree.join();
            }
        }

        @Override
        public void setOnMainThread(long receiver, String property, double value) {
            onMain.add(OBJECTS.get((int) receiver) + " " + property + " " + value);
        }
    }

    @Test
    void theMainThreadChangesTheLayerAndAFrameFollows() throws Exception {
        var recorder = new Recorder();
        var frame = new CompletableFuture<Void>();
        var area = new Area(0, 0, 200, 160);

        var layer = new MetalLayer(recorder, OBJECTS.indexOf("component"), () -> frame.complete(null));
        layer.place(new Placement(area, area, 0, 2));

        assertThat(recorder.waiting.get(60, SECONDS)).isNotSameAs(Thread.currentThread());
        assertThat(frame).isNotDone();
        recorder.mainThreadFree.complete(null);
        frame.get(60, SECONDS);
        layer.hide();
        layer.destroy();
        assertThat(recorder.here).containsExactly("CATransaction begin", "CAMetalLayer new", "CATransaction commit");
        assertThat(recorder.onMain)
                .containsExactly(
                        "component setLayer: layer",
                        "layer contentsScale 2.0",
                        "CATransaction flush nil",
                        "component setLayer: nil",
                        "layer release nil");
    }
}
