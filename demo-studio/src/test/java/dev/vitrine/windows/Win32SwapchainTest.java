package dev.vitrine.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.PresentMode;
import dev.vitrine.gpu.internal.present.WindowHandle;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.AttachedWindow;
import dev.vitrine.view.internal.ViewCore;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.windows.WindowsLibrary;

/** Wine gives only top-level windows a surface, so here a view presents to one, with no viewport between. */
@OnWindows
class Win32SwapchainTest implements ViewListener {
    private static final String TITLE = "Win32 swapchain";

    private final Queue<String> troubles = new ConcurrentLinkedQueue<>();

    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {
        troubles.add("A frame was composited.");
    }

    @Override
    public void showMessage(String message) {
        if (message != null) {
            troubles.add(message);
        }
    }

    @Override
    public void windowFailed(String reason) {
        troubles.add(reason);
    }

    @Test
    void presentsInEveryModeFollowsTheWindowsSizeAndLetsItGo() throws IOException {
        var frame = new Frame(TITLE);
        frame.setUndecorated(true);
        frame.setIgnoreRepaint(true);
        frame.setBounds(100, 100, 200, 160);
        frame.setVisible(true);
        var host = new ViewHost(EventQueue::invokeLater, this);
        SceneView view = host.view();
        try {
            var handle =
                    new WindowHandle(WindowHandle.Platform.WIN32, WindowsLibrary.HINSTANCE, Desk.awaitFront(TITLE));
            var window = new AttachedWindow(handle, () -> {});
            ViewCore.ACCESSOR.open(view).setWindow(window);
            view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#00c000")));
            Shapes.lookAtSquare(view.camera());
            host.resize(200, 160);
            host.setShowing(true);

            int background = 0xbc8010;
            for (PresentMode mode : PresentMode.values()) {
                Rgba color = Rgba.hex("#%06x".formatted(++background));
                view.setPresentMode(mode);
                view.changeSettings(settings -> settings.withBackground(color));
                awaitPicture(view, frame.getBounds(), new Rectangle(60, 40, 80, 80), background);
            }
            frame.setSize(400, 240);
            host.resize(400, 240);
            awaitPicture(view, frame.getBounds(), new Rectangle(140, 60, 120, 120), background);
            Desk.save(frame.getBounds(), "swapchain");

            view.close();
            assertThat(window.awaitRelease(Await.PATIENCE.toMillis())).isTrue();
            assertThat(troubles).isEmpty();
        } finally {
            TestGpus.closeAndWait(view);
            frame.dispose();
        }
    }

    private void awaitPicture(SceneView view, Rectangle window, Rectangle square, int background) {
        Await.until(() -> {
            view.requestFrame();
            Shot shot = Shot.of(window);
            assertThat(shot.box(Port.GREEN)).as("%s", troubles).isEqualTo(square);
            assertThat(shot.count(background)).isEqualTo(window.width * window.height - square.width * square.height);
        });
    }
}
