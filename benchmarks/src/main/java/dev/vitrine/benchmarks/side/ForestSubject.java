package dev.vitrine.benchmarks.side;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.scene.CameraPath;
import dev.vitrine.benchmarks.scene.Forest;
import dev.vitrine.benchmarks.scene.ForestScene;
import dev.vitrine.studio.examples.gpucull.GpuCull;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import org.joml.Vector3d;

/** The {@code gpucull} example's own renderer. Its reference is the same with nothing culled. */
final class ForestSubject implements Subject {
    private final SceneView view;
    private final CameraPath path;
    private final GpuCull renderer;
    private final Vector3d eye = new Vector3d();
    private final Vector3d target = new Vector3d();

    ForestSubject(SceneView view, CameraPath path) {
        this.view = view;
        this.path = path;
        renderer = new GpuCull(
                ForestScene.landscape(),
                GpuCull.DEFAULT_PER_CELL,
                view.settings().samples());
        renderer.showIn(view);
    }

    @Override
    public void pose(double phase) {
        renderer.holdAt(phase * Forest.LAP_SECONDS);
        path.pose(phase, eye, target);
        view.camera().lookAt(eye, target);
    }

    @Override
    public TextureData reference() {
        renderer.setCulling(false);
        try {
            return view.snapshot(WIDTH, HEIGHT).join();
        } finally {
            renderer.setCulling(true);
        }
    }
}
