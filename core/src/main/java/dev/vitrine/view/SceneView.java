package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.internal.FinishedFrame;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.ViewState;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A camera on a world, and the thread that draws it. Each viewport has one; made directly, it draws off screen and
 * needs no display. Any thread may call, and no method waits for the GPU, a file or a shader. A frame is drawn only when
 * something has changed.
 *
 * <p>In a viewport, futures complete and error listeners are called on the toolkit's UI thread; otherwise on one
 * of the view's own threads, where waiting for another of its futures would never end. Close it when done; one that is
 * dropped is freed when collected. A closed view cancels loads, fails snapshots and picks nothing.
 */
public final class SceneView implements AutoCloseable {
    static {
        ViewCore.ACCESSOR.install(view -> view.core);
    }

    private final ViewCore core = new ViewCore(this);
    private final ViewControls controls = new ViewControls(core);
    private final ViewTools tools = new ViewTools(core);
    private final ViewLabels labels = new ViewLabels(core);
    private final ViewDiagnostics diagnostics = new ViewDiagnostics(core);

    /** Makes a view of an empty world. The device starts when first needed. */
    public SceneView() {}

    /** Returns the world that it shows: at first, an empty one of its own. */
    public World world() {
        return core.state().world;
    }

    /**
     * Shows another world, which other views may show too. A loaded model stays behind in the old one.
     *
     * @param world the world; what the tool is doing is cancelled
     */
    public void setWorld(World world) {
        core.setWorld(requireNonNull(world));
    }

    /** Returns the camera that it looks through, which input moves too. */
    public SceneCamera camera() {
        return core.state().camera;
    }

    /**
     * Looks through another camera, which other views may share.
     *
     * @param camera the camera, which is not copied
     */
    public void setCamera(SceneCamera camera) {
        core.setCamera(requireNonNull(camera));
    }

    /**
     * Makes this view one part of what its camera sees.
     *
     * @param shift how many of its own widths it lies to the right: -1, 0 and 1 make three views one wide one
     * @param eye how far to the right of the camera its eye is, for stereo; the eyes agree at the camera's target
     * @throws IllegalArgumentException if either is not finite
     */
    public void setOffset(double shift, double eye) {
        if (!Double.isFinite(shift + eye)) {
            throw new IllegalArgumentException("A view's offsets must be finite, not " + shift + " and " + eye + ".");
        }
        core.change(state -> state.offset = new ViewState.Offset(shift, eye));
    }

    /** Returns how input moves the camera. */
    public ViewControls controls() {
        return controls;
    }

    /** Returns picking, the active tool, and the listeners of clicks, selections and edits. */
    public ViewTools tools() {
        return tools;
    }

    /** Returns the labels, notes and legend that are drawn into the picture. */
    public ViewLabels labels() {
        return labels;
    }

    /** Returns profiling, the statistics overlay and captures. */
    public ViewDiagnostics diagnostics() {
        return diagnostics;
    }

    /**
     * Reads a model in the background, shows it in place of the last one, and frames it. The last call wins: it cancels
     * the futures of earlier ones. After a failure, a {@link dev.vitrine.asset.LoadException}, the current model stays.
     *
     * @param file a file in a format that the {@linkplain #modelLoader loader} reads
     */
    public CompletableFuture<Model> load(Path file) {
        requireNonNull(file);
        return core.loading().load(loader -> loader.load(file));
    }

    /**
     * As {@link #load(Path)}, from a stream.
     *
     * @param content one file or a zip; it is read on another thread, so close it only once the future is done
     * @param name such as {@code part.step}, which tells the format where the content does not
     */
    public CompletableFuture<Model> load(InputStream content, String name) {
        requireNonNull(content);
        requireNonNull(name);
        return core.loading().load(loader -> loader.load(content, name));
    }

    /**
     * Reads a model in the background, shows it beside those that are shown or being loaded, and frames all. Where both
     * units are known, its root is scaled to the first model's unit. The next {@link #load} or {@link #setModel} takes it
     * away; so does detaching its root.
     *
     * @param file a file in a format that the {@linkplain #modelLoader loader} reads
     */
    public CompletableFuture<Model> addModel(Path file) {
        requireNonNull(file);
        return core.loading().add(loader -> loader.load(file));
    }

    /** Returns the {@link #model} and those that were added, unless they have left the world. */
    public List<Model> models() {
        return core.models().inWorld();
    }

    /**
     * Calls the listener as a model is read. A viewport shows a bar of its own for a slow load.
     *
     * @param listener gets rising fractions up to 1 for each file; in a viewport, on the UI thread
     */
    public void addProgressListener(DoubleConsumer listener) {
        core.progress().listeners.add(requireNonNull(listener));
    }

    /**
     * Undoes {@link #addProgressListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeProgressListener(DoubleConsumer listener) {
        core.progress().listeners.remove(listener);
    }

    /**
     * Reads a file's first clip in the background, and loops it on the model that is shown or being loaded.
     *
     * @param file a file with a clip whose nodes have the names of the model's
     */
    public CompletableFuture<Playback> loadAnimation(Path file) {
        return core.loading().loadAnimation(requireNonNull(file));
    }

    /** Returns what reads the files given to {@link #load} and {@link #loadAnimation}. */
    public ModelLoader modelLoader() {
        return core.state().loader;
    }

    /**
     * Reads later files with another loader: one with more readers, other limits or a progress listener.
     *
     * @param loader the loader; loads that have begun keep theirs
     */
    public void setModelLoader(ModelLoader loader) {
        core.state().loader = requireNonNull(loader);
    }

    /** Returns the model last loaded or set. */
    public @Nullable Model model() {
        return core.models().first();
    }

    /**
     * Shows and frames a model in place of the last one, or with {@code null} none. It cancels any loading, and drops the
     * measurements of the last one. Lengths are labelled in the model's unit, unless another has been set.
     *
     * @param model the model, which leaves any world that it is in; or {@code null}
     */
    public void setModel(@Nullable Model model) {
        core.loading().set(model);
    }

    /** Moves the camera, without turning it, so that all that the world shows fills the next frame. */
    public void frameAll() {
        core.frameAll(false);
    }

    /** Returns how it shows its world. They are immutable; see {@link #changeSettings}. */
    public RenderSettings settings() {
        return core.state().settings();
    }

    /**
     * Changes the settings, as in {@code changeSettings(s -> s.withExposure(2))}.
     *
     * @param change makes the new settings from the current ones, on the calling thread
     */
    public void changeSettings(UnaryOperator<RenderSettings> change) {
        core.changeSettings(change);
    }

    /** Returns the renderer: at first, a {@link dev.vitrine.render.ForwardRenderer} of this view's own. */
    public SceneRenderer renderer() {
        return core.state().renderer;
    }

    /**
     * Draws the next frames with another renderer, which other views may share.
     *
     * @param renderer the renderer, which is called on the render thread
     */
    public void setRenderer(SceneRenderer renderer) {
        core.change(state -> state.renderer = requireNonNull(renderer));
    }

    /** Returns the device that the view has started on, or {@code null} before it has. */
    public @Nullable Gpu gpu() {
        return core.state().runningGpu;
    }

    /**
     * Moves to another device, also while running; {@code null} stands for {@link Gpu#preferred}.
     *
     * @param gpu the device, or {@code null}
     */
    public void setGpu(@Nullable Gpu gpu) {
        core.change(state -> state.gpu = gpu);
    }

    /** Asks for a frame after a change that the view cannot see: one to a graph, a draw node or a buffer. */
    public void requestFrame() {
        core.requestFrame();
    }

    /** Returns whether frames are drawn even when nothing has changed. */
    public boolean isContinuous() {
        return core.state().continuous;
    }

    /**
     * Sets whether frames are drawn even when nothing has changed. A hidden viewport draws none.
     *
     * @param on {@code true} to draw all the time; {@code false} by default
     */
    public void setContinuous(boolean on) {
        core.change(state -> state.continuous = on);
    }

    /** Returns the most frames in a second, or 0 for the display's rate. */
    public double frameRateCap() {
        return core.state().frameRateCap;
    }

    /**
     * Sets the most frames in a second: infinite for no limit, or 0, the default, for the display's rate.
     *
     * @param hertz frames a second
     * @throws IllegalArgumentException if it is neither 0 nor at least 0.001
     */
    public void setFrameRateCap(double hertz) {
        if (!(hertz == 0 || hertz >= 1e-3)) {
            throw new IllegalArgumentException("A frame rate must be 0, or 0.001 a second or more, not " + hertz + ".");
        }
        core.change(state -> state.frameRateCap = hertz);
    }

    /** Returns the mode that was asked for, which a window may lack. */
    public PresentMode presentMode() {
        return core.state().presentMode;
    }

    /**
     * Sets how native presentation meets the display's refresh; {@code MAILBOX} by default.
     *
     * @param mode the mode; a window that lacks it uses {@code FIFO}
     */
    public void setPresentMode(PresentMode mode) {
        core.change(state -> state.presentMode = requireNonNull(mode));
    }

    /** Returns the seconds from one frame to the next, or 0 if frames follow the real clock. */
    public double timeStep() {
        return core.state().timeStepNanos / 1e9;
    }

    /**
     * Makes each frame come exactly this long after the one before, for clips, updates and shaders, so that a run
     * repeats; updates then run on the render thread. At 0, the default, frames follow the real clock.
     *
     * @param seconds the time from one frame to the next, or 0
     * @throws IllegalArgumentException if it is not from 0 to 3,600
     */
    public void setTimeStep(double seconds) {
        if (!(seconds >= 0 && seconds <= 3600)) {
            throw new IllegalArgumentException("A time step must be from 0 to 3,600 seconds, not " + seconds + ".");
        }
        core.change(state -> state.timeStepNanos = Math.round(seconds * 1e9));
    }

    /**
     * Calls {@code update} at a fixed rate, on a thread of its own. All that one step changes in the world appears in
     * the same frame, and frames move nodes smoothly from one step to the next. An exception is reported, and the steps
     * go on.
     *
     * @param update gets each step's time, input and camera
     */
    public void addUpdate(Consumer<UpdateTick> update) {
        core.updates().add(requireNonNull(update));
    }

    /**
     * Stops calling an update; a step that has begun may still call it.
     *
     * @param update the same object that was added; any other is ignored
     */
    public void removeUpdate(Consumer<UpdateTick> update) {
        core.updates().remove(update);
    }

    /** Returns the updates in a second. */
    public double updateRate() {
        return core.updates().rate();
    }

    /**
     * Sets the updates in a second; 60 by default.
     *
     * @param hertz steps a second
     * @throws IllegalArgumentException if it is not from 0.001 to 100,000
     */
    public void setUpdateRate(double hertz) {
        if (!(hertz >= 1e-3 && hertz <= 1e5)) {
            throw new IllegalArgumentException(
                    "An update rate must be from 0.001 to 100,000 a second, not " + hertz + ".");
        }
        core.updates().setRate(hertz);
    }

    /**
     * Draws a frame off screen in full detail, and gives it as {@code RGBA8_SRGB} with straight alpha. It may have up to
     * 536 million pixels: one over 4,096 a side is drawn in tiles. In a viewport, lines and labels grow with its height.
     *
     * @param width the width in pixels
     * @param height the height in pixels
     * @throws IllegalArgumentException if a side is below 1, or there are over 536 million pixels
     */
    public CompletableFuture<TextureData> snapshot(int width, int height) {
        return snapshot(width, height, UnaryOperator.identity());
    }

    /**
     * Takes a snapshot with settings that are changed for it alone, as in {@code s -> s.withBackground(Rgba.TRANSPARENT)}.
     * The settings are taken at once; the world and the camera when it is drawn, so wait for it before changing those.
     *
     * @param width the width in pixels
     * @param height the height in pixels
     * @param change makes the snapshot's settings from the view's
     * @throws IllegalArgumentException if a side is below 1, or there are over 536 million pixels
     */
    public CompletableFuture<TextureData> snapshot(int width, int height, UnaryOperator<RenderSettings> change) {
        return core.snapshot(width, height, requireNonNull(change));
    }

    /**
     * Draws a frame off screen as for a changing picture, with levels of detail, and gives only its figures.
     *
     * @param width the width in pixels
     * @param height the height in pixels
     * @throws IllegalArgumentException if a side is below 1, or there are over 536 million pixels
     */
    public CompletableFuture<FrameStatistics> drawFrame(int width, int height) {
        return core.drawFrame(width, height, FinishedFrame::statistics);
    }

    /** Gives the plans of the graphs of the last frame as Graphviz text, with subpasses, barriers and queues. */
    public CompletableFuture<String> describeGraphs() {
        return core.describeGraphs();
    }

    /** Returns the figures of the last finished frame. */
    public FrameStatistics statistics() {
        return core.reports().statistics();
    }

    /**
     * Calls the listener after each frame, on the render thread.
     *
     * @param listener gets the frame's figures; the next frame waits for it
     */
    public void addFrameListener(Consumer<FrameStatistics> listener) {
        core.reports().frameListeners.add(requireNonNull(listener));
    }

    /**
     * Undoes {@link #addFrameListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeFrameListener(Consumer<FrameStatistics> listener) {
        core.reports().frameListeners.remove(listener);
    }

    /**
     * Calls the listener when a file, a shader, the device, a tool or a callback fails; a failure that repeats in each frame is
     * told once. With no listener, failures that no future carries go to the log.
     *
     * @param listener gets what was thrown; in a viewport, on the UI thread
     */
    public void addErrorListener(Consumer<Throwable> listener) {
        core.reports().errorListeners.add(requireNonNull(listener));
    }

    /**
     * Undoes {@link #addErrorListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeErrorListener(Consumer<Throwable> listener) {
        core.reports().errorListeners.remove(listener);
    }

    /** Returns whether {@link #close} has been called. */
    public boolean isClosed() {
        return core.isClosed();
    }

    /** Stops its threads and frees what it holds on the device, in the background. Safe to call twice. */
    @Override
    public void close() {
        core.close();
    }
}
