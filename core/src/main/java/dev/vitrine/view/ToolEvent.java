package dev.vitrine.view;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/** The pointer's state when a {@link Tool} is called. Its values never change. Not to be implemented. */
public interface ToolEvent {
    /** Returns the view's services. */
    ToolContext context();

    /** Returns the pointer's place in the picture's pixels, from its left. */
    double x();

    /** Returns the pointer's place in the picture's pixels, from its top. */
    double y();

    /** Returns the button that is pressed, dragged, released or clicked; otherwise {@code NONE}. */
    ViewInput.Button button();

    /** Returns the modifier keys that are held. */
    Set<ViewInput.Modifier> modifiers();

    /** Returns where the ray under the pointer starts: on the near plane, in the world's space. */
    Vector3dc rayOrigin();

    /** Returns the unit direction of the ray under the pointer, in the world's space. */
    Vector3dc rayDirection();

    /** Returns the projection of the frame that showed when the event was handled. */
    ViewProjection projection();

    /**
     * Picks the pixel under the pointer in the background, and returns at once. Later input waits until the callback
     * has run, so the tool hears of everything in order; the UI thread does not wait. Pointer moves that arrive
     * meanwhile are merged.
     *
     * @param then called like the tool's own methods, with what was hit, or with nothing for the background
     * @throws IllegalStateException if called outside the tool's method for this event and its callbacks
     */
    void pick(Consumer<Optional<ViewPick>> then);

    /**
     * Like {@link #pick}, for the result of another search, such as {@link ViewTools#snap}: it returns at once, and later
     * input waits until the callback has run. If the future fails, the tool has failed.
     *
     * @param <T> the kind of result
     * @param result a future that is sure to complete, since the view takes no input until then
     * @param then called like the tool's own methods
     * @throws IllegalStateException if called outside the tool's method for this event and its callbacks
     */
    default <T> void after(CompletableFuture<T> result, Consumer<T> then) {
        throw new UnsupportedOperationException("Only a view's own events can wait for a result.");
    }

    /**
     * Takes the drag that this press begins: the tool gets {@link Tool#drag} and {@link Tool#release}, the camera stays
     * still, and there is no click. The decision may wait for a {@link #pick}.
     *
     * @throws IllegalStateException if called outside {@link Tool#press} for this event and its callbacks
     */
    void capture();
}
