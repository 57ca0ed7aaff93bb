package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.Shading;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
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
import java.util.stream.Stream;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A view with no viewport, 200 pixels a side, that shows the plane Z = 0 from -2 to 2. Input is given at points of the world. */
final class Bench implements AutoCloseable {
    static final int SIDE = 200;

    final SceneView view = new SceneView();
    final ViewTools tools = view.tools();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();

    Bench() {
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(
                settings -> settings.withBackground(Rgba.BLACK).withSamples(1).withShading(Shading.UNLIT));
        view.addErrorListener(errors::add);
        Shapes.lookAtSquare(view.camera());
    }

    SceneNode add(String name, Geometry geometry) {
        return view.world().add(new SceneNode(name, geometry, new PbrMaterial().setBaseColor(Rgba.hex("#0000ff"))));
    }

    void cut(Vector3dc point, Vector3dc normal) {
        view.changeSettings(settings -> settings.withSections(List.of(SectionPlane.of(point, normal))));
    }

    TextureData show() {
        return view.snapshot(SIDE, SIDE).join();
    }

    Vector2dc pixel(double x, double y, double z) {
        return tools.project(new Vector3d(x, y, z)).orElseThrow();
    }

    void click(Vector2dc at, Modifier... held) {
        drag(Set.of(held), at);
    }

    void drag(Set<Modifier> held, Vector2dc... path) {
        tools.feed(new ViewInput.Press(0, path[0].x(), path[0].y(), Button.LEFT, true, held))
                .join();
        Stream.of(path).skip(1).forEach(at -> tools.feed(new ViewInput.Move(0, at.x(), at.y(), Button.LEFT, held))
                .join());
        Vector2dc end = path[path.length - 1];
        tools.feed(new ViewInput.Press(0, end.x(), end.y(), Button.LEFT, false, held))
                .join();
    }

    @Override
    public void close() {
        TestGpus.closeAndWait(view);
        assertThat(errors).isEmpty();
    }
}
