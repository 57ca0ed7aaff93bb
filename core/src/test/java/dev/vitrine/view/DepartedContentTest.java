package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.texture.TextureData;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What has left a world leaves the heap, whether or not a frame follows. */
@NeedsDevice
class DepartedContentTest {
    private static final int GREEN = 0xff00ff00;
    private static final int RED = 0xffff0000;

    private final Map<String, WeakReference<Object>> parts = new HashMap<>();

    /** A green square, beside a mesh that gets levels of detail and a clip that plays. */
    private Model model() {
        var picture = TextureData.ofArgb(1, 1, new int[] {GREEN});
        PbrMaterial material =
                Shapes.unlit("#ffffff").setTexture(PbrMaterial.Slot.BASE_COLOR, MaterialTexture.of(picture));
        Geometry ball = Geometries.sphere(0.1);
        var node = new SceneNode(ball, material);
        var root = new SceneNode(Shapes.square(), material).add(node);
        var track = new AnimationTrack(
                node,
                AnimationTrack.Channel.POSITION,
                AnimationTrack.Interpolation.LINEAR,
                new float[] {0, 1},
                new float[] {0, 0, 0, 0.1f, 0, 0});
        var model = new Model(root, List.of(new AnimationClip("slide", List.of(track))));
        model.play(model.clips().get(0));
        int number = parts.size();
        for (Object part : List.of(picture, material, ball, node, root)) {
            parts.put(part.getClass().getSimpleName() + " " + number++, new WeakReference<>(part));
        }
        return model;
    }

    private void awaitCollection() {
        Await.until(() -> {
            System.gc();
            parts.values().removeIf(part -> part.refersTo(null));
            assertThat(parts.keySet()).as("still on the heap").isEmpty();
        });
    }

    private static void detachAll(World world) {
        world.root().children().forEach(SceneNode::detach);
    }

    private static void hide(Screen screen) {
        screen.awaitCenter(GREEN);
        screen.host.setShowing(false);
        Screen.awaitRest();
    }

    @Test
    void inAWorldThatNeverHadAView() {
        var world = new World();
        for (int i = 0; i < 100; i++) {
            world.add(model().root());
        }
        detachAll(world);
        awaitCollection();
        assertThat(world.root().children()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inAWorldWhoseViewHasBeenClosed(boolean beforeClosing) {
        var world = new World();
        var screen = new Screen();
        screen.view.setWorld(world);
        world.add(model().root());
        hide(screen);
        if (beforeClosing) {
            detachAll(world);
        }
        screen.close();
        TestGpus.closeAndWait(screen.view);
        world.edit(() -> detachAll(world));
        awaitCollection();
        assertThat(screen.view.world()).isSameAs(world);
    }

    @Test
    void inAHiddenViewportThatHasDrawn() {
        try (var screen = new Screen()) {
            screen.view.changeSettings(settings -> settings.withShadows(true));
            World world = screen.view.world();
            world.add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000"))).setPosition(0, 0, -1);
            screen.view.setModel(model());
            hide(screen);
            int frames = screen.frames.size();
            for (int i = 0; i < 5; i++) {
                screen.view.setModel(model());
            }
            screen.view.setModel(null);
            awaitCollection();
            assertThat(screen.frames).hasSize(frames);

            screen.host.setShowing(true);
            screen.awaitCenter(RED);
            assertThat(screen.errors).isEmpty();
        }
    }

    @Test
    void inAHiddenViewportThatIsGivenAnotherWorld() {
        try (var screen = new Screen()) {
            screen.view.world().add(model().root());
            hide(screen);
            screen.view.setWorld(new World());
            awaitCollection();
        }
    }

    @Test
    void butNotOutOfAnOpenEdit() {
        try (var screen = new Screen()) {
            World world = screen.view.world();
            world.add(model().root());
            hide(screen);
            world.edit(() -> {
                detachAll(world);
                // As after a frame that has failed.
                Journal journal = SceneAccess.get().journal(world);
                journal.lock.lock();
                try {
                    journal.restart();
                } finally {
                    journal.lock.unlock();
                }
                assertThat(screen.view.snapshot(64, 64).join().argb(32, 32)).isEqualTo(GREEN);
            });
            awaitCollection();
        }
    }
}
