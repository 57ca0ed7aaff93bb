package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.Accessor;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.camera.CameraTransition;
import dev.vitrine.view.internal.camera.InputBindings;
import dev.vitrine.view.internal.camera.Navigator;
import dev.vitrine.view.internal.label.LabelList;
import dev.vitrine.view.internal.pick.Picker;
import dev.vitrine.view.internal.stats.Diagnostics;
import dev.vitrine.view.internal.tool.Commands;
import dev.vitrine.view.internal.tool.InputQueue;
import dev.vitrine.view.internal.tool.InputRouter;
import dev.vitrine.view.internal.tool.Measurements;
import dev.vitrine.view.internal.tool.PointerPicks;
import dev.vitrine.view.internal.tool.SelectionNotifier;
import dev.vitrine.view.internal.tool.ToolSlot;
import dev.vitrine.view.internal.tool.ViewEvents;
import dev.vitrine.view.internal.tool.ViewOverlays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Wires the parts of a view together. */
public final class ViewCore {
    public static final Accessor<SceneView, ViewCore> ACCESSOR = new Accessor<>();

    private final ViewState state = new ViewState();
    private final Reports reports = new Reports();
    private final Diagnostics diagnostics = new Diagnostics(reports::later, this::requestFrame);
    private final Picker picker = new Picker();
    private final InputBindings bindings = new InputBindings();
    private final Navigator navigator = new Navigator(state, bindings, picker, this::requestFrame);
    private final CameraTransition transition = new CameraTransition(state, this::requestFrame);
    private final Framing framing = new Framing(state, transition);
    private final ViewEvents events = new ViewEvents(reports);
    private final Measurements measurements = new Measurements(events, this::requestFrame);
    private final LabelList labels = new LabelList(this::requestFrame);
    private final ViewOverlays overlays = new ViewOverlays(measurements, labels, reports, this::requestFrame);
    private final Pins pins = new Pins();
    private final InputQueue inputQueue = new InputQueue(reports, picker.thread());
    private final PointerPicks picks = new PointerPicks(picker, inputQueue, events, reports);
    private final ToolSlot toolSlot = new ToolSlot(this);
    private final Commands commands = new Commands(this);
    private final InputRouter router = new InputRouter(this);
    private final SelectionNotifier selections = new SelectionNotifier(this);
    private final UpdateLoop updates = new UpdateLoop(state, reports, diagnostics, this::requestFrame);
    private final FrameLoop loop = new FrameLoop(state, reports, new FramePainter(this, framing, overlays));
    private final ShownModels models = new ShownModels(this, framing);
    private final LoadProgress progress = new LoadProgress(reports, overlays);
    private final Loading loading = new Loading(state, reports, models, progress);
    private final Watchers watchers = new Watchers(loop, selections);

    private final SceneView view;

    public ViewCore(SceneView view) {
        this.view = view;
        watchers.watch(state.world, state.camera);
    }

    public SceneView view() {
        return view;
    }

    public ViewState state() {
        return state;
    }

    public Reports reports() {
        return reports;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public Picker picker() {
        return picker;
    }

    public InputBindings bindings() {
        return bindings;
    }

    public Navigator navigator() {
        return navigator;
    }

    public CameraTransition transition() {
        return transition;
    }

    public ViewEvents events() {
        return events;
    }

    public ShownModels models() {
        return models;
    }

    public LoadProgress progress() {
        return progress;
    }

    public Measurements measurements() {
        return measurements;
    }

    public ViewOverlays overlays() {
        return overlays;
    }

    public LabelList labels() {
        return labels;
    }

    public Pins pins() {
        return pins;
    }

    public InputQueue inputQueue() {
        return inputQueue;
    }

    public PointerPicks picks() {
        return picks;
    }

    public ToolSlot toolSlot() {
        return toolSlot;
    }

    public Commands commands() {
        return commands;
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

    void requestRelease() {
        loop.requestRelease();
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

    public void setWorld(World world) {
        synchronized (this) {
            if (world == state.world) {
                return;
            }
            models.forget();
            state.world = world;
            rewatch();
            requestRelease();
        }
        toolSlot.cancel(Tool.CancelReason.WORLD_CHANGED);
        selections.selectionChanged();
    }

    public synchronized void setCamera(SceneCamera camera) {
        state.camera = camera;
        rewatch();
    }

    private void rewatch() {
        watchers.watch(state.world, state.camera);
        requestFrame();
    }

    /** Frames a box at once; a view that has no size yet does so again in its first frame, unless the camera has moved. */
    public void frame(Bounds3 box) {
        framing.frame(box);
        requestFrame();
    }

    public void frameAll(boolean smoothly) {
        framing.frameAll(smoothly);
        requestFrame();
    }

    /** Takes a toolkit's input, on the UI thread, and returns whether the controls or a tool took it. */
    public boolean input(ViewInput input) {
        arrived(input);
        return router.take(input);
    }

    /** Likewise for a key whose meaning the toolkit's own bindings have decided. */
    public boolean input(ViewInput.Key key, @Nullable ViewCommand command) {
        arrived(key);
        return router.take(key, command);
    }

    /** Takes an application's input, on any thread. */
    public void feed(ViewInput input) {
        arrived(input);
        router.feed(input);
    }

    private void arrived(ViewInput input) {
        updates.offer(input);
        if (input instanceof ViewInput.Press press && press.down()) {
            reports.dismiss();
        }
    }

    /** Returns the window that this one replaces. */
    public @Nullable AttachedWindow setWindow(@Nullable AttachedWindow window) {
        return loop.setWindow(window);
    }

    public CompletableFuture<TextureData> snapshot(int width, int height, UnaryOperator<RenderSettings> change) {
        requireSize(width, height);
        RenderSettings settings = requireNonNull(change.apply(state.settings()));
        return loop.submit(presenter -> Snapshots.take(presenter, width, height, settings, state.scaleAt(height)));
    }

    /** Draws one frame off screen, which is read on the render thread. */
    public <T> CompletableFuture<T> drawFrame(int width, int height, Function<FinishedFrame, T> read) {
        requireSize(width, height);
        RenderSettings settings = state.settings();
        return loop.submit(presenter -> read.apply(Snapshots.drawFrame(presenter, width, height, settings)));
    }

    private static void requireSize(int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > Snapshots.MOST_PIXELS) {
            throw new IllegalArgumentException("A frame must be at least 1x1 pixels, and have 536 million at most, not "
                    + width + "x" + height + ".");
        }
    }

    public CompletableFuture<String> describeGraphs() {
        return loop.submit(Presenter::describeGraphs);
    }

    public void close() {
        loading.close();
        updates.close();
        watchers.run();
        loop.close();
        toolSlot.close();
        picker.forget();
        diagnostics.captures().close();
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
