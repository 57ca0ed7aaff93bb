package dev.vitrine.view;

import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What a view offers its {@link Tool}. Not to be implemented. */
public interface ToolContext {
    /** Returns the view, and so its world, camera, settings and measurements. */
    SceneView view();

    /**
     * Makes changes that appear in one frame, and returns at once. {@link dev.vitrine.scene.World#edit} may wait for
     * another thread's edit, so it runs on the view's pick thread; the tool is not called again until it is done. A
     * single setter needs none of this.
     *
     * @param changes calls to the world's nodes and materials
     * @throws IllegalStateException if called outside the tool's methods and callbacks
     */
    void edit(Runnable changes);

    /**
     * Does slow work on the view's pick thread, and returns at once. The tool goes on getting input, but picks wait for
     * the work. Any thread may call.
     *
     * @param <T> the kind of result
     * @param work computes the result, without touching the tool's fields
     * @param then called like the tool's own methods, unless the tool has been replaced since
     */
    <T> void compute(Supplier<T> work, Consumer<T> then);

    /**
     * Tells the view's {@linkplain ViewTools#addEditListener edit listeners} that the user has moved nodes, so that an
     * application can undo it. Any thread may call.
     *
     * @param edits one for each node; if there are none, nobody is told
     */
    void reportEdits(List<TransformEdit> edits);

    /**
     * Tells the view's {@linkplain ViewTools#addSectionListener section listeners} that the user has changed the section
     * planes, so that an application can undo it. Any thread may call.
     *
     * @param edit the planes before and after; if they are the same, nobody is told
     */
    default void reportSectionEdit(SectionEdit edit) {
        if (!edit.before().equals(edit.after())) {
            ViewCore.ACCESSOR.open(view()).events().sections.publish(edit);
        }
    }

    /** Asks the tool for its cursor and overlay again, after a change that no call to it made. Any thread may call. */
    void refresh();
}
