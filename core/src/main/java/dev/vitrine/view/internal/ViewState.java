package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.graph.internal.budget.FrameBudget;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What a view has been told. Any thread writes a field and then asks for a frame; the render thread reads them. */
public final class ViewState {
    /** Held while the world and the camera change together, and while a frame takes both. */
    final Object sceneLock = new Object();

    final AtomicReference<RenderSettings> settings = new AtomicReference<>(RenderSettings.DEFAULT);
    public final FrameBudget budget = new FrameBudget();

    public volatile World world = new World();
    public volatile SceneCamera camera = new SceneCamera();
    public volatile SceneRenderer renderer = new ForwardRenderer();
    public volatile ModelLoader loader = new ModelLoader();
    public volatile Offset offset = new Offset(0, 0);
    public volatile @Nullable Gpu gpu;
    public volatile @Nullable Gpu runningGpu;
    public volatile PresentMode presentMode = PresentMode.MAILBOX;
    public volatile Size size = new Size(0, 0);
    public volatile double scale = 1;
    public volatile boolean showing;
    public volatile boolean continuous;
    public volatile double frameRateCap;
    public volatile double displayRate = 60;
    public volatile long timeStepNanos;
    public volatile Target.Options optimisations = Target.Options.ALL;

    /** A size in pixels. */
    public record Size(int width, int height) {
        public boolean isEmpty() {
            return width == 0 || height == 0;
        }

        /** Returns the width over the height, or 1 with no area. */
        public double aspect() {
            return isEmpty() ? 1 : (double) width / height;
        }
    }

    /** See {@link SceneView#setOffset}. */
    public record Offset(double shift, double eye) {}

    ViewState() {}

    public RenderSettings settings() {
        return requireNonNull(settings.get());
    }

    /** Returns the pixels for each logical pixel at which a picture of this height looks like the viewport. */
    double scaleAt(int height) {
        Size screen = size;
        return screen.isEmpty() ? scale : scale * height / screen.height();
    }

    public boolean isVisible() {
        return showing && !size.isEmpty();
    }

    /** Returns the least time from the start of one frame to that of the next. */
    long framePeriodNanos() {
        return (long) (1e9 / (frameRateCap > 0 ? frameRateCap : displayRate));
    }
}
