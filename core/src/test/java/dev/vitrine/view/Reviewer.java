package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.Shading;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Vector3d;

/** A view with no window, 400 pixels a side, and the input that a user would give it. */
final class Reviewer implements AutoCloseable {
    final SceneView view = new SceneView();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();
    private long nanos;

    Reviewer() {
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(
                settings -> settings.withSamples(1).withShading(Shading.UNLIT).withBackground(Rgba.BLACK));
        view.addErrorListener(errors::add);
    }

    SceneNode box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return view.world()
                .add(new SceneNode(Geometries.box(maxX - minX, maxY - minY, maxZ - minZ), Shapes.unlit("#ffffff")))
                .setPosition((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
    }

    TextureData look() {
        return view.snapshot(400, 400).join();
    }

    void use(ViewTool tool) {
        look();
        view.tools().setTool(tool);
        view.tools().feed().join();
    }

    void press(double x, double y, boolean down, Modifier... modifiers) {
        view.tools()
                .feed(new ViewInput.Press(nanos, x, y, Button.LEFT, down, Set.of(modifiers)))
                .join();
    }

    void pull(double x, double y, Modifier... modifiers) {
        view.tools()
                .feed(new ViewInput.Move(nanos, x, y, Button.LEFT, Set.of(modifiers)))
                .join();
    }

    void drag(double fromX, double fromY, double toX, double toY, Modifier... modifiers) {
        press(fromX, fromY, true, modifiers);
        pull(toX, toY, modifiers);
        press(toX, toY, false, modifiers);
    }

    /** Holds keys, which repeat twice a second, and waits for the steps that they cause. */
    void hold(double seconds, String... keys) {
        for (int half = 0; half <= seconds * 2; half++) {
            nanos += half == 0 ? 0 : 500_000_000;
            for (String key : keys) {
                view.tools()
                        .feed(new ViewInput.Key(nanos, key, half == 0 || half < seconds * 2, Set.of()))
                        .join();
            }
            settle();
        }
    }

    /** A step may queue one more on the pick thread. */
    void settle() {
        view.tools().pick(-1, -1).join();
        view.tools().pick(-1, -1).join();
    }

    Vector3d eye() {
        return view.camera().position(new Vector3d());
    }

    @Override
    public void close() {
        TestGpus.closeAndWait(view);
        assertThat(errors).isEmpty();
    }
}
