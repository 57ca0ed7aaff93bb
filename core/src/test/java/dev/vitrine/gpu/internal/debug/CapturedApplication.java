package dev.vitrine.gpu.internal.debug;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** Two composited viewports with no toolkit. One keeps drawing, while the other is captured by a call and by its key. */
final class CapturedApplication implements ViewListener {
    private final Semaphore shown = new Semaphore(0);
    private final ViewHost host = new ViewHost(Runnable::run, this);

    private CapturedApplication(String pass) throws InterruptedException {
        var graph = new RenderGraph("graph of " + pass);
        graph.graphics(pass).color(graph.output()).draws(GraphBench.fill("", "vec4(1)"));
        host.view().setGpu(Gpu.select("llvmpipe"));
        host.view().setRenderer(frame -> frame.run(graph));
        host.resize(32, 32);
        host.setShowing(true);
        shown.acquire();
    }

    public static void main(String[] arguments) throws InterruptedException {
        SceneView other = new CapturedApplication("bystander").host.view();
        other.setFrameRateCap(Double.POSITIVE_INFINITY);
        other.setContinuous(true);
        var wanted = new CapturedApplication("suspect");
        System.out.println(
                "file " + wanted.host.view().diagnostics().captureFrame().join());
        System.out.println("key " + wanted.host.input(new ViewInput.Key(0, "F12", true, Set.of())));
        wanted.host.view().drawFrame(1, 1).join();
        other.close();
    }

    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {
        shown.release();
    }

    @Override
    public void showMessage(String message) {
        System.out.println("message " + message);
    }

    @Override
    public void windowFailed(String reason) {}
}
