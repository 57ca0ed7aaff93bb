package dev.vitrine.benchmarks.viewport;

import dev.vitrine.view.SceneView;
import java.nio.IntBuffer;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A toolkit's window, which shows either side of the comparison. */
interface Windows {
    int WIDTH = 1280;
    int HEIGHT = 720;

    Executor uiThread();

    /** Shows a viewport, on the UI thread; {@code shown} runs for each frame that the toolkit takes up. */
    SceneView showViewport(Runnable shown);

    /** Shows one plain image, on the UI thread, and returns what copies a frame into it on the render thread. */
    Consumer<IntBuffer> showImage(Runnable shown);
}
