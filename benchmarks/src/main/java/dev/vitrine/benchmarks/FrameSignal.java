package dev.vitrine.benchmarks;

import dev.vitrine.view.host.ViewListener;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Stands in for a toolkit: it tells of each frame, and ends the benchmark at a failure. */
record FrameSignal(Runnable shown) implements ViewListener {
    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {
        shown.run();
    }

    @Override
    public void showMessage(@Nullable String message) {
        if (message != null) {
            System.err.println(message);
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public void windowFailed(String reason) {}
}
