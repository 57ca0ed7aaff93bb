package dev.vitrine.asset;

import static dev.vitrine.asset.TestReader.toy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.TextureData;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What becomes of a given reader's result, and of its failures. */
class ModelBuilderTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    private Path file;

    private record Cube() implements NodeContent {
        @Override
        public Bounds3 bounds() {
            return new Bounds3(0, 0, 0, 2, 2, 2);
        }

        @Override
        public Hit intersect(Ray ray) {
            return null;
        }
    }

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.resolve("a.toy"), "x");
    }

    private Throwable failure(TestReader.Body body) {
        return catchThrowable(() -> new TestReader("toy", null, body).loader().load(file));
    }

    @Test
    void aModelMayHoldNothingButNodeContent() throws LoadException {
        var cube = new Cube();
        Model model = new TestReader("toy", null, (input, builder) -> builder.root()
                        .add(new SceneNode("cube").setContent(cube).setPosition(1, 0, 0)))
                .loader()
                .load(file);
        assertThat(model.root().name()).isEqualTo("a.toy");
        assertThat(model.root().children().get(0).content()).isSameAs(cube);
        assertThat(model.bounds()).isEqualTo(new Bounds3(1, 0, 0, 3, 2, 2));
    }

    @Test
    void clipsAndWarningsArrive() throws LoadException {
        ModelLoader loader = toy((input, model) -> {
                    var track = new AnimationTrack(
                            new SceneNode("arm"),
                            AnimationTrack.Channel.POSITION,
                            AnimationTrack.Interpolation.STEP,
                            new float[] {2},
                            new float[3]);
                    model.addClip(new AnimationClip(model.isClipsOnly() ? "alone" : "", List.of(track)));
                    model.warn("Twice.");
                    model.warn("Twice.");
                })
                .loader();
        Model model = loader.load(file);
        assertThat(model.warnings()).containsExactly("Twice.");
        assertThat(model.clips()).extracting(AnimationClip::name).containsExactly("Animation 0");
        assertThat(loader.loadClips(file)).extracting(AnimationClip::name).containsExactly("alone");
    }

    @Test
    void texturesAreFoundDecodedOnceAndReportedIfTheyAreBad() throws IOException {
        Models.png(folder.resolve("textures/wood.png"), 0xff123456);
        Files.writeString(folder.resolve("bad.png"), "not a picture");
        byte[] png = Files.readAllBytes(folder.resolve("textures/wood.png"));
        ByteBuffer embedded = ByteBuffer.allocate(png.length + 3).put(3, png).position(3);
        var pictures = new ArrayList<TextureData>();
        Model model = toy((input, builder) -> {
                    Stream.of("D:\\art\\Wood.jpg", "wood.png", "bad.png", "gone.png")
                            .forEach(name -> builder.texture(name).ifPresent(pictures::add));
                    builder.texture("inner", embedded).ifPresent(pictures::add);
                })
                .loader()
                .load(file);
        assertThat(pictures).hasSize(3).allMatch(picture -> picture.argb(0, 0) == 0xff123456);
        assertThat(pictures.get(0)).isSameAs(pictures.get(1));
        assertThat(model.missingTextures()).containsExactly("bad.png", "gone.png");
        assertThat(model.warnings())
                .isEqualTo(Models.LOADER
                        .load(Models.obj(folder, "map_Kd bad.png\nmap_Ke gone.png"))
                        .warnings());
    }

    static Stream<Arguments> failures() {
        return Stream.of(
                Arguments.of(
                        new IOException("line 7 has no height; export it again."),
                        "line 7 has no height; export it again"),
                Arguments.of(new UncheckedIOException(new IOException("line 8 is odd")), "line 8 is odd"),
                Arguments.of(new EOFException(), "it is cut short (it ends too early); copy or export it again"),
                Arguments.of(new OutOfMemoryError(), "it takes more memory than the limit"),
                Arguments.of(
                        new IllegalStateException("Two\nlines."),
                        "the reader dev.vitrine.asset.TestReader failed on it (IllegalStateException: Two lines)"),
                Arguments.of(new StackOverflowError(), "the reader dev.vitrine.asset.TestReader failed on it (Stack"),
                Arguments.of(new NoClassDefFoundError("a/B"), "the reader dev.vitrine.asset.TestReader failed on it"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void whateverAReaderThrowsIsALoadExceptionWithThatCause(Throwable thrown, String reason) {
        Throwable failure = failure((input, model) -> {
            if (thrown instanceof IOException checked) {
                throw checked;
            } else if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        });
        assertThat(failure)
                .isInstanceOf(LoadException.class)
                .hasMessageStartingWith("Cannot load " + file + ": " + reason);
        assertThat(failure.getCause().getCause()).isSameAs(thrown);
    }

    @Test
    void anEmptyOrEndlesslyNestedResultIsRefused() {
        Models.assertOneSentence(failure((input, model) -> model.root().add(new SceneNode("bare"))), "it is empty");
        Models.assertOneSentence(
                failure((input, model) -> {
                    SceneNode top = new SceneNode("").setContent(new Cube());
                    for (int i = 0; i < 2_000; i++) {
                        var parent = new SceneNode("");
                        parent.add(top);
                        top = parent;
                    }
                    model.root().add(top);
                }),
                "2,001 levels of nodes, and the limit is 2,000");
    }

    @Test
    void aReaderThatNeverReturnsIsGivenUpAndTheNextLoadWorks() throws IOException {
        var gate = new Semaphore(0);
        ModelLoader loader =
                toy((input, model) -> gate.acquireUninterruptibly()).loader();
        try {
            Models.assertOneSentence(
                    catchThrowable(
                            () -> loader.withTimeLimit(Duration.ofMillis(500)).load(file)),
                    "time limit of 0.5 seconds");
            assertThat(Models.triangles(loader.load(Models.obj(folder, "")))).isOne();
        } finally {
            gate.release();
        }
    }

    @Test
    void anInterruptEndsTheLoadAndStopsTheReaderAtItsNextReport() {
        Thread loading = Thread.currentThread();
        var stopped = new CompletableFuture<Throwable>();
        Throwable failure = failure((input, model) -> {
            loading.interrupt();
            stopped.complete(catchThrowable(() -> {
                while (!stopped.isDone()) {
                    model.progress(0);
                }
            }));
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(failure).isInstanceOf(LoadException.class).hasMessageContaining("cancelled");
        assertThat(stopped).succeedsWithin(AMPLE).isInstanceOf(CancellationException.class);
    }

    @Test
    void anInstanceThatNeedsTheWorkerIsRefusedAtOnce() {
        var reader = new ModelReader() {
            @Override
            public List<ModelFormat> formats() {
                return List.of(new ModelFormat("Toy", "toy"));
            }

            @Override
            public boolean needsWorkerProcess() {
                return true;
            }

            @Override
            public void read(ModelInput input, ModelBuilder model) {}
        };
        assertThat(catchThrowable(() -> new ModelLoader().withReader(reader)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("declare it as a service");
    }
}
