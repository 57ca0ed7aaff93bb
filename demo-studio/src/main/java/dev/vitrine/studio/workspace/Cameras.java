package dev.vitrine.studio.workspace;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.SceneView;
import org.joml.Vector3d;

/** Where cameras start. */
public final class Cameras {
    private Cameras() {}

    /** Frames a box from the front, a little to the right and above. */
    public static void reset(SceneView view, Bounds3 box) {
        var camera = new SceneCamera()
                .setUpAxis(view.camera().upAxis())
                .setOrthographic(view.camera().isOrthographic());
        camera.lookAt(camera.upAxis().fromYUp(camera.position(new Vector3d())), new Vector3d());
        FrameStatistics last = view.statistics();
        view.camera().set(camera.frame(box, last.height() > 0 ? (double) last.width() / last.height() : 1));
        if (last.height() == 0) {
            view.frameAll();
        }
    }
}
