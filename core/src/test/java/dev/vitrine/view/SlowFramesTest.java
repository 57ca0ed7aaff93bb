package dev.vitrine.view;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.internal.budget.FrameBudget;
import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.render.GroundGrid;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Pile;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.internal.ViewCore;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame that would keep the device busy is drawn in slices, between which all else goes on. */
@NeedsDevice
class SlowFramesTest {
    /** Tells when a view has begun a frame. */
    private static CountDownLatch showPile(SceneView view) {
        var begun = new CountDownLatch(1);
        var forward = new ForwardRenderer();
        view.setGpu(TestGpus.lavapipe());
        view.world().add(Pile.node());
        Shapes.lookAtSquare(view.camera());
        view.setRenderer(frame -> {
            begun.countDown();
            forward.render(frame);
        });
        return begun;
    }

    @Test
    void otherViewsDrawAndPicksAndCancellingTakeEffect() throws Exception {
        var slow = new SceneView();
        var other = new SceneView();
        try {
            CountDownLatch begun = showPile(slow);
            CompletableFuture<TextureData> picture = slow.snapshot(640, 480);
            begun.await();
            other.setGpu(TestGpus.lavapipe());
            other.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            Shapes.lookAtSquare(other.camera());
            for (int i = 0; i < 5; i++) {
                assertThat(other.snapshot(8, 8).get(60, SECONDS).argb(4, 4)).isEqualTo(0xffff0000);
            }
            assertThat(slow.tools().pick(320, 240).get(60, SECONDS)).isPresent();
            assertThat(picture).isNotDone();

            picture.cancel(false);
            slow.setWorld(other.world());
            assertThat(slow.snapshot(8, 8).get(60, SECONDS).argb(4, 4)).isEqualTo(0xffff0000);
        } finally {
            TestGpus.closeAndWait(slow);
            TestGpus.closeAndWait(other);
        }
    }

    @Test
    void closingEndsIt() throws Exception {
        var view = new SceneView();
        CountDownLatch begun = showPile(view);
        CompletableFuture<TextureData> picture = view.snapshot(640, 480);
        begun.await();
        TestGpus.closeAndWait(view);
        assertThatThrownBy(() -> picture.get(60, SECONDS)).hasMessageContaining("The view is closed.");
    }

    /** Starts on the pile, and leaves {@code main} when it is sent a line. */
    public static void main(String[] arguments) throws Exception {
        var view = new SceneView();
        CountDownLatch begun = showPile(view);
        try (Fault waits = Fault.onDevice(TestGpus.lavapipe(), "vkWaitForFences")) {
            CompletableFuture<TextureData> picture = view.snapshot(640, 480);
            begun.await();
            Screen.await("the device to be at work", () -> waits.calls() > 3);
            System.out.println("drawing " + !picture.isDone());
        }
        System.in.read();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theProcessEndsAfterMainAndOnASignal(boolean signal) throws Exception {
        var command = new ProcessBuilder(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dvitrine.validation=core,sync",
                "-Dvitrine.cache=" + System.getProperty("vitrine.cache"),
                "-cp",
                System.getProperty("java.class.path"),
                SlowFramesTest.class.getName());
        Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
        try (var child = new Child(command)) {
            assertThat(child.await("drawing")).isEqualTo("true");
            if (signal) {
                ProcessHandle.current()
                        .children()
                        .filter(process -> !before.contains(process))
                        .forEach(ProcessHandle::destroy);
            } else {
                child.send("end");
            }
            child.requireExit(signal ? 143 : 0, Duration.ofSeconds(60));
        }
    }

    @Test
    void aViewportGivesUpADraftThatIsOutOfDate() throws Exception {
        try (var screen = new Screen()) {
            screen.awaitCenter(0xff000000);
            screen.host.setShowing(false);
            CountDownLatch begun = showPile(screen.view);
            screen.host.resize(640, 480);
            screen.host.setShowing(true);
            begun.await();
            var other = new World();
            other.add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            screen.view.setWorld(other);
            screen.awaitCenter(0xffff0000);
            assertThat(screen.frames)
                    .as("no part of the pile was shown")
                    .allMatch(frame -> frame.argb(frame.width() / 2, frame.height() / 2) % 0x10000 == 0);
            assertThat(screen.errors).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void thePictureAndItsFiguresAreTheSameHoweverItIsCut(Gpu gpu) throws IOException {
        var view = new SceneView();
        try {
            view.setGpu(gpu);
            view.setModel(new ModelLoader().load(TestFiles.data("figure.glb")));
            World world = view.world();
            Geometry ball = Geometries.sphere(0.12);
            PbrMaterial veil =
                    new PbrMaterial().setBaseColor(Rgba.hex("#40a0ff80")).setAlphaMode(PbrMaterial.AlphaMode.BLEND);
            world.add(new SceneNode(ball, veil)).setPosition(0.2, 1, 0.4);
            world.add(new SceneNode(Geometries.plane(3, 3), new PbrMaterial()));
            world.add(new SceneNode(Geometries.polyline(-1, 0, 0, 0, 2, 0, 1, 0, 1), Shapes.unlit("#ffff00")));
            var clay = new PbrMaterial();
            for (int i = 0; i < 9; i++) {
                world.add(new SceneNode(ball, clay)).setPosition(i * 0.3 - 1.2, 0.3, 0.5);
            }
            world.add(new SceneNode("sun"))
                    .setLight(SceneLight.spot(Rgba.WHITE, 20, 0.5, 0.7))
                    .setPosition(0, 1, 3);
            world.selection().add(view.model().root());
            view.changeSettings(settings -> settings.withSkybox(true)
                    .withGrid(GroundGrid.DEFAULT)
                    .withAmbientOcclusion(true)
                    .withAxes(true));
            view.diagnostics().setProfiling(true);
            FrameBudget budget = ViewCore.ACCESSOR.open(view).state().budget;
            for (int samples : new int[] {1, 4}) {
                view.changeSettings(settings -> settings.withSamples(samples));
                budget.setNanos(1e18);
                TextureData whole = view.snapshot(160, 120).join();
                FrameStatistics figures = view.statistics();
                budget.setNanos(1e3);
                try (Fault submissions = Fault.onDevice(gpu, "vkQueueSubmit")) {
                    assertThat(differences(whole, view.snapshot(160, 120).join()))
                            .as("with %d samples", samples)
                            .isEmpty();
                    assertThat(submissions.calls()).isGreaterThan(40);
                }
                assertThat(view.statistics().drawCalls()).isEqualTo(figures.drawCalls());
                assertThat(trianglesByPass(view.statistics())).isEqualTo(trianglesByPass(figures));
                world.add(new SceneNode(ball, new PbrMaterial().setLayers(MaterialLayers.NONE.withTransmission(1))))
                        .setPosition(-0.2, 1, 0.4);
            }
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    private static List<String> differences(TextureData whole, TextureData cut) {
        List<String> found = new ArrayList<>();
        for (int y = 0; y < whole.height(); y++) {
            for (int x = 0; x < whole.width(); x++) {
                if (whole.argb(x, y) != cut.argb(x, y)) {
                    found.add("%d,%d: %x, not %x".formatted(x, y, cut.argb(x, y), whole.argb(x, y)));
                }
            }
        }
        return found;
    }

    private static List<String> trianglesByPass(FrameStatistics figures) {
        return figures.profile().orElseThrow().passes().stream()
                .map(pass -> pass.name() + " " + pass.triangles())
                .toList();
    }
}
