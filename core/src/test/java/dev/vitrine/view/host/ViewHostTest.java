package dev.vitrine.view.host;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Pile;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.view.SceneView;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

@NeedsDevice
class ViewHostTest {
    private static final class Unseen implements ViewListener {
        @Override
        public void showFrame(ByteBuffer pixels, int width, int height) {}

        @Override
        public void showMessage(String message) {}

        @Override
        public void windowFailed(String reason) {}
    }

    @Test
    void cancellingASlowSnapshotFreesTheView() throws Exception {
        var host = new ViewHost(Runnable::run, new Unseen());
        SceneView view = host.view();
        try {
            var begun = new CountDownLatch(1);
            var forward = new ForwardRenderer();
            view.setGpu(TestGpus.lavapipe());
            view.world().add(Pile.node());
            Shapes.lookAtSquare(view.camera());
            view.setRenderer(frame -> {
                begun.countDown();
                forward.render(frame);
            });
            CompletableFuture<?> slow = host.snapshot(640, 480, settings -> settings, picture -> picture);
            begun.await();

            slow.cancel(false);

            var plain = new World();
            plain.add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            view.setWorld(plain);
            assertThat(view.snapshot(8, 8).get(60, SECONDS).argb(4, 4)).isEqualTo(0xffff0000);
        } finally {
            TestGpus.closeAndWait(view);
        }
    }
}
