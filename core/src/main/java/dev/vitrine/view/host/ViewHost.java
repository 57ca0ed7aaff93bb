package dev.vitrine.view.host;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.internal.AttachedWindow;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.ViewState;
import java.util.concurrent.Executor;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A viewport's side of its view. Any thread may call. An idle view is held by no thread, so a viewport that is dropped
 * without being closed is collected, and its view freed.
 */
public final class ViewHost {
    private final SceneView view = new SceneView();
    private final ViewCore core = ViewCore.OPENER.open(view);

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

    /** Sets the pixels for each logical pixel, by which lines, points and marks grow. */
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

    /** Does what a key bound to this command would, and returns whether that was anything. */
    public boolean press(ViewCommand command) {
        return core.interaction().press(command);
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

    /** Passes on what the user did, and returns whether the controls or a tool took it. */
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
