package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.Opener;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.host.ViewListener;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Wires the parts of a view together. */
public final class ViewCore {
    public static final Opener<SceneView, ViewCore> OPENER = new Opener<>();

    private final ViewState state = new ViewState();
    private final Reports reports = new Reports();
    private final Framing framing = new Framing(state);
    private final CameraControls controls = new CameraControls(state, this::frameAll, this::requestFrame);
    private final UpdateLoop updates = new UpdateLoop(state, reports, this::requestFrame);
    private final FrameLoop loop = new FrameLoop(state, reports, new FramePainter(state, framing, controls, updates));
    private final Loading loading = new Loading(state, reports, framing);
    private final Watchers watchers = new Watchers(loop);

    public ViewCore() {
        watchers.watch(state.world, state.camera);
    }

    public ViewState state() {
        return state;
    }

    public Reports reports() {
        return reports;
    }

    public CameraControls controls() {
        return controls;
    }

    public UpdateLoop updates() {
        return updates;
    }

    public Loading loading() {
        return loading;
    }

    public void attach(Executor uiThread, ViewListener listener) {
        reports.attach(uiThread, listener);
        loop.warmUp();
        loading.warmUp();
    }

    public void requestFrame() {
        loop.requestFrame();
    }

    public void change(Consumer<ViewState> change) {
        change.accept(state);
        requestFrame();
    }

    public void changeSettings(UnaryOperator<RenderSettings> change) {
        state.settings.updateAndGet(old -> requireNonNull(change.apply(old)));
        requestFrame();
        reports.viewChanged();
    }

    public synchronized void setWorld(World world) {
        if (world != state.world) {
            loading.forget();
            state.world = world;
            rewatch();
        }
    }

    public synchronized void setCamera(SceneCamera camera) {
        state.camera = camera;
        rewatch();
    }

    private void rewatch() {
        watchers.watch(state.world, state.camera);
        requestFrame();
    }

    public void frameAll() {
        framing.frameAll();
        requestFrame();
    }

    public boolean input(ViewInput input) {
        updates.offer(input);
        if (input instanceof ViewInput.Press press && press.down()) {
            reports.dismiss();
        }
        return controls.take(input);
    }

    /** Returns the window that this one replaces. */
    public @Nullable AttachedWindow setWindow(@Nullable AttachedWindow window) {
        return loop.setWindow(window);
    }

    public <T> CompletableFuture<T> offscreen(int width, int height, boolean draft, Function<FinishedFrame, T> result) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "A frame must be at least 1x1 pixels, not " + width + "x" + height + ".");
        }
        return loop.submit(presenter -> presenter.drawOffscreen(
                width, height, draft ? FramePainter.Finish.WHOLE_DRAFT : FramePainter.Finish.FINAL, result));
    }

    public CompletableFuture<String> describeGraphs() {
        return loop.submit(Presenter::describeGraphs);
    }

    public void close() {
        loading.close();
        updates.close();
        watchers.run();
        loop.close();
        reports.viewChanged();
    }

    public boolean isClosed() {
        return loop.isClosed();
    }

    /** Completes when a closed view has freed all that it held. */
    public CompletableFuture<Void> whenFreed() {
        return loop.whenFreed();
    }
}
