package dev.vitrine.studio.doctor;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Vector3d;

/**
 * A scene that is drawn off screen. It starts black and unlit, with a camera at Z = 2 that sees the plane Z = 0 from -2
 * to 2.
 *
 * @param scene fills the view, and returns what it should show
 */
record SceneCheck(String name, BiFunction<SceneView, Gpu, Reference> scene) implements Check {
    static final int SIDE = 128;

    /** The width of a pixel in the plane Z = 0. */
    static final double PIXEL = 4.0 / SIDE;

    /** Makes one that looks the same on every device. */
    SceneCheck(String name, Function<SceneView, Reference> scene) {
        this(name, (view, gpu) -> scene.apply(view));
    }

    @Override
    public boolean needsDisplay() {
        return false;
    }

    Reference showIn(SceneView view, Gpu gpu) {
        view.setGpu(gpu);
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK)
                .withToneMapping(ToneMapping.LINEAR)
                .withAmbient(0));
        view.camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, 2), new Vector3d());
        return scene.apply(view, gpu);
    }

    @Override
    public Verdict run(Gpu gpu, Consumer<TextureData> judged) {
        try (var view = new SceneView()) {
            Reference reference = showIn(view, gpu);
            TextureData picture = view.snapshot(SIDE, SIDE).join();
            judged.accept(picture);
            return reference.judge(picture);
        }
    }
}
