package dev.vitrine.document;

import dev.vitrine.document.internal.state.CameraState;
import dev.vitrine.view.SceneView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A document's named viewpoints. Saving and removing one are edits. The document's thread may call. */
public final class SavedViews {
    private final SceneDocument document;
    private final EditRecorder recorder;

    SavedViews(SceneDocument document, EditRecorder recorder) {
        this.document = document;
        this.recorder = recorder;
    }

    /** Returns their names, oldest first. */
    public List<String> names() {
        return List.copyOf(recorder.state().views().keySet());
    }

    /**
     * Keeps where a view's camera is now.
     *
     * @param name what to call it; it replaces one of the same name
     * @param view the view
     * @throws IllegalArgumentException if the name is blank
     */
    public void save(String name, SceneView view) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A saved view needs a name.");
        }
        CameraState camera = CameraState.of(view.camera());
        change("Save View", views -> views.put(name, camera));
    }

    /**
     * Puts a view's camera back at once, and the document's up axis with it.
     *
     * @param name one of {@link #names}
     * @param view the view
     * @throws IllegalArgumentException if there is none of that name
     */
    public void restore(String name, SceneView view) {
        CameraState camera = find(name);
        if (camera.up() != document.upAxis()) {
            document.setUpAxis(camera.up());
        }
        view.camera().set(camera.camera());
    }

    /**
     * Forgets one.
     *
     * @param name one of {@link #names}
     * @throws IllegalArgumentException if there is none of that name
     */
    public void remove(String name) {
        find(name);
        change("Remove View", views -> views.remove(name));
    }

    private CameraState find(String name) {
        CameraState camera = recorder.state().views().get(name);
        if (camera == null) {
            throw new IllegalArgumentException("There is no saved view '" + name + "', only " + names() + ".");
        }
        return camera;
    }

    private void change(String edit, Consumer<Map<String, CameraState>> change) {
        Map<String, CameraState> views = new LinkedHashMap<>(recorder.state().views());
        change.accept(views);
        recorder.change(edit, old -> old.withViews(views));
    }
}
