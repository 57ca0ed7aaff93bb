package dev.vitrine.document.internal.world;

import dev.vitrine.document.internal.state.CameraState;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.ViewCore;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The views that show a document, and its camera: the first view's, or with no view the one that it last had. */
public final class DocumentViews {
    private final SceneInstance scene;
    private final List<ViewBinding> bindings = new ArrayList<>();
    private @Nullable CameraState stored;

    public DocumentViews(SceneInstance scene, @Nullable CameraState camera) {
        this.scene = scene;
        stored = camera;
    }

    public List<ViewBinding> active() {
        if (!bindings.isEmpty() && !bindings.get(0).isActive()) {
            stored = bindings.get(0).camera();
        }
        bindings.removeIf(binding -> !binding.isActive());
        return List.copyOf(bindings);
    }

    public @Nullable CameraState camera() {
        List<ViewBinding> active = active();
        return active.isEmpty() ? stored : active.get(0).camera();
    }

    public UpAxis upAxis() {
        CameraState camera = camera();
        return camera == null ? UpAxis.Y : camera.up();
    }

    /** Adds a view, and gives it the document's camera. */
    public ViewBinding add(SceneView view) {
        CameraState camera = camera();
        int place = active().stream().map(ViewBinding::view).toList().indexOf(view);
        var binding = new ViewBinding(view, scene);
        if (place >= 0) {
            bindings.set(place, binding);
            return binding;
        }
        bindings.add(binding);
        if (camera != null) {
            view.camera().set(camera.camera());
        } else {
            resetCamera(view);
        }
        return binding;
    }

    public void remove(SceneView view) {
        active().stream().filter(binding -> binding.view().equals(view)).forEach(ViewBinding::release);
    }

    /** Turns each camera so that it sees the new top as it saw the old one. */
    public void setUpAxis(UpAxis axis) {
        List<ViewBinding> active = active();
        active.forEach(binding -> turn(binding.view().camera(), axis));
        if (active.isEmpty()) {
            SceneCamera camera = stored != null ? stored.camera() : new SceneCamera().frame(scene.roughBounds(), 1);
            stored = CameraState.of(turn(camera, axis));
        }
    }

    private static SceneCamera turn(SceneCamera camera, UpAxis axis) {
        Vector3d target = camera.target(new Vector3d());
        Vector3d back = camera.upAxis().toYUp(camera.position(new Vector3d()).sub(target));
        return camera.set(new SceneCamera()
                .set(camera)
                .setUpAxis(axis)
                .lookAt(axis.fromYUp(back).add(target), target));
    }

    /** Frames the models from the front, a little to the right and above. */
    public void resetCamera(SceneView view) {
        var camera = new SceneCamera()
                .setUpAxis(view.camera().upAxis())
                .setOrthographic(view.camera().isOrthographic());
        camera.lookAt(camera.upAxis().fromYUp(camera.position(new Vector3d())), new Vector3d());
        view.camera().set(camera);
        // Unlike frameAll, this never overrides a camera that is set before the view's first frame.
        ViewCore.ACCESSOR.open(view).frame(scene.roughBounds());
    }
}
