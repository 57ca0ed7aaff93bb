package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDevice
class UpdatesTest {
    /** Returns the first column of a row that is not black, or -1. */
    private static int leftEdge(TextureData picture, int row) {
        return IntStream.range(0, picture.width())
                .filter(x -> (picture.argb(x, row) & 0xffffff) != 0)
                .findFirst()
                .orElse(-1);
    }

    private static SceneView stepped() {
        var view = new SceneView();
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withSamples(1));
        Shapes.lookAtSquare(view.camera());
        view.setTimeStep(0.025);
        view.setUpdateRate(10);
        return view;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void framesMoveEvenlyBetweenSteps(boolean byCamera) {
        try (SceneView view = stepped()) {
            SceneNode node = view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")));
            view.addUpdate(tick -> {
                double x = tick.seconds() * 5;
                if (byCamera) {
                    tick.camera().lookAt(new Vector3d(-x, 0, 2), new Vector3d(-x, 0, 0));
                } else {
                    node.setPosition(x, 0, 0);
                }
            });
            List<Integer> edges = Stream.generate(
                            () -> leftEdge(view.snapshot(64, 64).join(), 32))
                    .limit(12)
                    .toList();
            assertThat(edges).containsExactly(16, 16, 16, 16, 18, 20, 22, 24, 26, 28, 30, 32);
        }
    }

    @Test
    void aTurnIsFollowedAlongItsArcWithoutShrinking() {
        try (SceneView view = stepped()) {
            SceneNode node = view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")));
            view.addUpdate(tick -> node.setRotation(new Quaterniond().rotateZ(tick.seconds() * 5 * Math.PI)));
            List<Integer> edges = Stream.generate(
                            () -> leftEdge(view.snapshot(64, 64).join(), 32))
                    .limit(6)
                    .toList();
            // Half way through a quarter turn, the square stands on its corner, which is 22.6 pixels from the centre.
            assertThat(edges.get(5)).isEqualTo(10);
        }
    }

    @Test
    void aStalledUpdateStopsNoFrameAndShowsNothingOfItself() {
        try (var screen = new Screen()) {
            SceneNode top = screen.view
                    .world()
                    .add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")))
                    .setPosition(0, 1, 0);
            SceneNode bottom = screen.view
                    .world()
                    .add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")))
                    .setPosition(0, -1, 0);
            screen.awaitCenter(0xffffffff);
            var halfWay = new Semaphore(0);
            var gate = new Semaphore(0);
            screen.view.addUpdate(tick -> {
                top.setPosition(1, 1, 0);
                halfWay.release();
                gate.acquireUninterruptibly();
                bottom.setPosition(1, -1, 0);
            });
            halfWay.acquireUninterruptibly();
            screen.frames.clear();
            screen.view.setContinuous(true);
            Screen.await("frames during the update", () -> screen.frames.size() > 5);
            gate.release(1_000_000);
            Screen.await("the move", () -> screen.frames.stream().anyMatch(frame -> leftEdge(frame, 16) == 32));
            assertThat(screen.frames).allMatch(frame -> leftEdge(frame, 16) == leftEdge(frame, 48));
        }
    }

    @Test
    void aStalledFrameStopsNoUpdate() {
        try (var screen = new Screen()) {
            var inFrame = new Semaphore(0);
            var gate = new Semaphore(0);
            screen.view.setRenderer(frame -> {
                inFrame.release();
                gate.acquireUninterruptibly();
            });
            inFrame.acquireUninterruptibly();
            SceneNode node = screen.view.world().add(new SceneNode(Shapes.square(), new PbrMaterial()));
            List<Double> times = new CopyOnWriteArrayList<>();
            screen.view.setUpdateRate(200);
            screen.view.addUpdate(tick -> {
                node.setPosition(tick.seconds(), 0, 0);
                times.add(tick.seconds());
            });
            Screen.await("steps during the frame", () -> times.size() > 20);
            gate.release(1_000_000);
            assertThat(times.get(19)).isCloseTo(0.1, within(1e-9));
        }
    }

    @Test
    void updatesGetInputInOrderSurviveAnExceptionAndEndWithTheView() {
        try (var screen = new Screen()) {
            List<ViewInput> seen = new CopyOnWriteArrayList<>();
            screen.view.addUpdate(tick -> {
                seen.addAll(tick.input());
                throw new IllegalStateException("in " + Thread.currentThread().getName());
            });
            Screen.await("the report", () -> !screen.errors.isEmpty());
            List<ViewInput> given = List.of(
                    new ViewInput.Key(5, "SPACE", true, Set.of()), new ViewInput.Key(9, "SPACE", false, Set.of()));
            given.forEach(screen.host::input);
            Screen.await("the input", () -> seen.equals(given));
            assertThat(screen.errors).extracting(Throwable::getMessage).containsExactly("in vitrine-update");
        }
        Screen.await("the update thread to end", () -> Screen.threads("vitrine-update") == 0);
    }

    @Test
    void updatesThatChangeNothingBringNoFrames() {
        try (var screen = new Screen()) {
            var steps = new AtomicInteger();
            screen.view.addUpdate(tick -> steps.incrementAndGet());
            screen.awaitCenter(0xff000000);
            Screen.awaitRest();
            assertThat(steps.get()).isGreaterThan(5);
        }
    }
}
