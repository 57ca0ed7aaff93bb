package dev.vitrine.view.host;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.internal.AttachedWindow;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.ViewState;
import dev.vitrine.view.internal.tool.PointerPicks;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A viewport's side of its view. Any thread may call. An idle view is held by no thread, so a viewport that is dropped
 * without being closed is collected, and its view freed.
 */
public final class ViewHost {
    private final SceneView view = new SceneView();
    private final ViewCore core = ViewCore.ACCESSOR.open(view);

    /** Makes the view, and starts its device in the background. */
    public ViewHost(Executor uiThread, ViewListener listener) {
        core.attach(uiThread, listener);
    }

    public SceneView view() {
        return view;
    }

    /** Sets the picture's size in pixels. With no area there are no frames. */
    public void resize(int width, int height) {
        var size = new ViewState.Size(Math.max(0, width), Math.max(0, height));
        if (!size.equals(core.state().size)) {
            core.change(state -> state.size = size);
        }
    }

    /** Sets the pixels for each logical pixel, by which lines, points and overlays grow. */
    public void setScale(double scale) {
        if (scale != core.state().scale) {
            core.change(state -> state.scale = scale);
        }
    }

    /** Has {@link ViewListener#placePins} follow a point in a node's space, or with no node in the world's. */
    public void pin(Object pinned, @Nullable SceneNode node, Vector3dc point) {
        core.pins().put(pinned, node, point);
        core.requestFrame();
    }

    public void unpin(Object pinned) {
        core.pins().remove(pinned);
    }

    boolean hasPins() {
        return !core.pins().isEmpty();
    }

    /** Picks the middle of the pixel in which a place lies. */
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        return view.tools().pick(PointerPicks.pixelCenter(x), PointerPicks.pixelCenter(y));
    }

    /** Takes a snapshot, makes the toolkit's image of it in the background, and completes on the UI thread. Cancelling stops the drawing. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the other future.
    public <I> CompletableFuture<I> snapshot(
            int width, int height, UnaryOperator<RenderSettings> change, Function<TextureData, I> convert) {
        var result = new CompletableFuture<I>();
        CompletableFuture<TextureData> drawn = view.snapshot(width, height, change);
        result.whenComplete((image, failure) -> {
            if (result.isCancelled()) {
                drawn.cancel(false);
            }
        });
        drawn.thenApplyAsync(convert, ViewHost::runApart)
                .whenComplete((image, failure) -> core.reports().later(() -> {
                    if (failure == null) {
                        result.complete(image);
                    } else {
                        result.completeExceptionally(Objects.requireNonNullElse(failure.getCause(), failure));
                    }
                }));
        return result;
    }

    private static void runApart(Runnable task) {
        var thread = new Thread(task, "vitrine-snapshot");
        thread.setDaemon(true);
        thread.start();
    }

    /** Passes on a key whose meaning the toolkit's own bindings have decided, and returns whether it was taken. */
    public boolean key(ViewInput.Key key, @Nullable ViewCommand command) {
        return core.input(key, command);
    }

    /** Does what a key bound to this command would, and returns whether that was anything. */
    public boolean press(ViewCommand command) {
        return core.commands().press(command);
    }

    /** Tells the listener, on the UI thread, of each cursor that the tool asks for. */
    public void setCursorListener(Consumer<ToolCursor> listener) {
        core.toolSlot().setCursorListener(listener);
    }

    /** Sets whether the viewport can be seen; at first it cannot. */
    public void setShowing(boolean showing) {
        if (showing != core.state().showing) {
            core.change(state -> state.showing = showing);
        }
    }

    /** Sets the display's refresh rate, which caps the frame rate by default; 60 at first. */
    public void setDisplayRate(double hertz) {
        core.state().displayRate = hertz > 0 ? hertz : 60;
    }

    /** Passes on what the user did, on the UI thread, and returns whether the controls or a tool took it. */
    public boolean input(ViewInput input) {
        return core.input(input);
    }

    /** Returns whether frames are wanted: it is open, can be seen and has an area. */
    boolean isShowing() {
        ViewState.Size size = core.state().size;
        return !core.isClosed() && core.state().showing && size.width() > 0 && size.height() > 0;
    }

    /** Presents to a window from the next frame on, or with {@code null} composites. */
    void setWindow(@Nullable AttachedWindow window) {
        core.setWindow(window);
    }
}
