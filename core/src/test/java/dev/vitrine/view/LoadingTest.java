package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.LoadException;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDevice
class LoadingTest {
    private static final Path FIGURE = TestFiles.data("figure.glb");

    @Test
    void theLastLoadWinsAndCompletesOnTheUiThread() {
        try (var screen = new Screen()) {
            var gate = new Semaphore(0);
            screen.ui.execute(gate::acquireUninterruptibly);
            CompletableFuture<Model> first = screen.view.load(TestFiles.data("atrium.glb"));
            CompletableFuture<String> thread = screen.view.load(FIGURE).thenApply(model -> Thread.currentThread()
                    .getName());
            gate.release();
            assertThat(thread.join()).isEqualTo("ui");
            assertThat(first).isCancelled();
            assertThat(screen.view.world().root().children())
                    .extracting(SceneNode::name)
                    .containsExactly("figure.glb");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"load", "setModel"})
    void aLoadThatACancellationHandlerStartsIsTheLastCallAndCanBeReplaced(String call) {
        try (var view = new SceneView()) {
            Path atrium = TestFiles.data("atrium.glb");
            var fromHandler = new AtomicReference<CompletableFuture<Model>>();
            // No load can end during an edit, and a view in no viewport runs handlers within the call that cancels.
            view.world().edit(() -> {
                CompletableFuture<Model> handled = view.load(atrium).exceptionally(cancelled -> {
                    fromHandler.set(view.load(FIGURE));
                    return null;
                });
                if (call.equals("load")) {
                    assertThat(view.load(atrium))
                            .as("the load that the handler's replaces")
                            .isCancelled();
                } else {
                    view.setModel(null);
                }
                assertThat(handled).isDone();
                assertThat(fromHandler.get()).isNotDone();

                view.setModel(null);
                assertThat(fromHandler.get()).isCancelled();
            });
        }
    }

    @Test
    void anAnimationThatACancellationHandlerStartsIsTheOneThatPlays() {
        try (var view = new SceneView()) {
            Path run = TestFiles.data("figure-run.glb");
            Model model = view.load(FIGURE).join();
            var fromHandler = new AtomicReference<CompletableFuture<Playback>>();
            view.world().edit(() -> {
                CompletableFuture<Playback> handled = view.loadAnimation(run).exceptionally(cancelled -> {
                    fromHandler.set(view.loadAnimation(run));
                    return null;
                });
                assertThat(view.loadAnimation(run)).isCancelled();
                assertThat(handled).isDone();
            });
            assertThat(fromHandler.get().join()).isSameAs(model.playback());
        }
    }

    @Test
    void aBadFileLeavesTheModelAndShowsOneSentenceUntilTheNextClick(@TempDir Path folder) {
        try (var screen = new Screen()) {
            Model model = screen.view.load(FIGURE).join();
            assertThatThrownBy(
                            () -> screen.view.load(folder.resolve("gone.glb")).join())
                    .hasCauseInstanceOf(LoadException.class);
            assertThat(screen.view.model()).isSameAs(model);
            assertThat(model.root().parent()).isNotNull();
            assertThat(screen.message).contains("gone.glb").doesNotContain("\n");
            assertThat(screen.errors).hasSize(1);

            screen.host.input(new ViewInput.Press(0, 1, 1, ViewInput.Button.LEFT, true, Set.of()));
            Screen.await("the message to go", () -> screen.message == null);
        }
    }

    @Test
    void anAnimationWaitsForItsModelAndKeepsFramesComing() {
        try (var screen = new Screen()) {
            CompletableFuture<Model> model = screen.view.load(FIGURE);
            Playback playback =
                    screen.view.loadAnimation(TestFiles.data("figure-run.glb")).join();
            assertThat(model.join().playback()).isSameAs(playback);
            Screen.await(
                    "different pictures",
                    () -> screen.frames.stream()
                                    .map(TextureData::pixels)
                                    .distinct()
                                    .count()
                            > 8);
            playback.pause();
            Screen.awaitRest();
        }
    }

    @ParameterizedTest
    @CsvSource({"40,160", "160,40"})
    void aModelLoadedBeforeThereIsASizeFillsTheFirstFrame(int width, int height) {
        try (var view = new SceneView()) {
            view.setGpu(TestGpus.lavapipe());
            view.changeSettings(settings -> settings.withBackground(Rgba.TRANSPARENT));
            Shapes.lookAtSquare(view.camera());
            view.setModel(new Model(new SceneNode(Shapes.square(), new PbrMaterial()), List.of()));
            TextureData picture = view.snapshot(width, height).join();
            long covered = IntStream.range(0, width * height)
                    .filter(i -> picture.argb(i % width, i / width) != 0)
                    .count();
            assertThat(Math.sqrt((double) covered)).isBetween(34.0, 38.0);
        }
    }
}
