package dev.vitrine.render;

import static dev.vitrine.render.Ball.GREEN;
import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.ViewPick;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class ContentTest {
    private static final int BLACK = 0xff000000;
    private static final int RED = 0xffff0000;

    private final Ball.Feature feature = new Ball.Feature();

    /** The camera is orthographic, so that {@link Stage#at} holds at any depth. */
    private Stage stage(Gpu gpu) {
        var stage = new Stage(gpu);
        stage.view.camera().setOrthographic(true);
        stage.view.setRenderer(new ForwardRenderer().addFeature(feature));
        return stage;
    }

    private Stage stage() {
        return stage(TestGpus.lavapipe());
    }

    private static SceneNode ball(Stage stage) {
        return stage.world.add(new SceneNode("ball", new Ball()));
    }

    private static Optional<ViewPick> pick(Stage stage, double x, double y) {
        return stage.view.tools().pick(32 + 16 * x, 32 - 16 * y).join();
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void itMeetsGeometryAtItsTrueDepthWithSmoothEdges(Gpu gpu) {
        try (var stage = stage(gpu)) {
            SceneNode ball = ball(stage);
            // The sphere comes through the plane Z = 0.8 in a circle of radius 0.6.
            SceneNode square = stage.square(Shapes.unlit("#ff0000")).setPosition(0, 0, 0.8);
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, 0.5, 0), at(picture, 0.7, 0), at(picture, 1.2, 0)))
                    .containsExactly(GREEN, RED, BLACK);
            double covered = 0;
            int partly = 0;
            for (int i = 0; i < Stage.SIDE * Stage.SIDE; i++) {
                int green = picture.argb(i % Stage.SIDE, i / Stage.SIDE) >> 8 & 255;
                covered += green / 255.0;
                partly += green > 0 && green < 255 ? 1 : 0;
            }
            assertThat(covered).isCloseTo(Math.PI * 9.6 * 9.6, within(3.0));
            assertThat(partly).isGreaterThan(20);

            ViewPick pick = pick(stage, 0.28, 0).orElseThrow();
            assertThat(pick.node()).isSameAs(ball);
            assertThat(pick.content()).isSameAs(ball.content());
            assertThat(pick.element()).isEqualTo(7);
            assertThat(pick.point().distance(0.28, 0, 0.96)).isLessThan(1e-9);
            assertThat(pick.normal().distance(0.28, 0, 0.96)).isLessThan(1e-9);
            assertThat(pick.primitive()).isLessThan(pick.geometry().primitiveCount());
            assertThat(pick(stage, 0.7, 0).orElseThrow().node()).isSameAs(square);
            assertThat(pick(stage, 0.7, 0).orElseThrow().content()).isNull();
        }
    }

    /** The shader and {@link Ball#intersect} are given their rays by separate code. */
    @Test
    void whatIsPickedIsWhatIsDrawnUnderAnyTransformCameraAndSection() {
        var random = new Random(13);
        try (var stage = stage()) {
            SceneNode ball = ball(stage);
            int hits = 0;
            int caps = 0;
            for (int round = 0; round < 16; round++) {
                var place = new Vector3d(round % 4 < 2 ? 0 : 5e6, random.nextDouble(), 0);
                ball.setPosition(place)
                        .setRotation(
                                new Quaterniond(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 1))
                        .setScale(
                                random.nextBoolean() ? 1.2 : -1.2,
                                0.5 + random.nextDouble(),
                                0.5 + random.nextDouble());
                Vector3d eye = new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                        .normalize(round == 15 ? 0.3 : 3);
                stage.view.camera().setOrthographic(round % 2 == 0).lookAt(eye.add(place, new Vector3d()), place);
                List<SectionPlane> planes =
                        round % 3 == 0 ? List.of() : List.of(SectionPlane.of(place, eye.add(0.5, 1, 0)));
                stage.view.changeSettings(settings ->
                        settings.withSamples(1).withShading(Shading.NORMALS).withSections(planes));
                TextureData picture = stage.picture();
                for (int i = 0; i < 256; i++) {
                    int x = i % 16 * 4 + 1;
                    int y = i / 16 * 4 + 1;
                    Optional<ViewPick> pick =
                            stage.view.tools().pick(x + 0.5, y + 0.5).join();
                    int argb = picture.argb(x, y);
                    assertThat(argb != BLACK)
                            .as("round %d at %d,%d", round, x, y)
                            .isEqualTo(pick.isPresent());
                    if (pick.isPresent()) {
                        var shown = new Vector3d(argb >> 16 & 255, argb >> 8 & 255, argb & 255)
                                .div(127.5)
                                .sub(1, 1, 1);
                        assertThat(shown.distance(pick.get().normal()))
                                .as("round %d at %d,%d", round, x, y)
                                .isLessThan(0.02);
                        hits++;
                        caps += pick.get().isSectionCap() ? 1 : 0;
                    }
                }
            }
            assertThat(hits - caps).isGreaterThan(300);
            assertThat(caps).isGreaterThan(100);
        }
    }

    @Test
    void itIsHiddenIsolatedSelectedAndFramedLikeGeometry() {
        try (var stage = stage()) {
            SceneNode ball = ball(stage);
            SceneNode other = stage.square(Shapes.unlit("#ff0000")).setPosition(0, 0, -3);
            stage.view.changeSettings(settings -> settings.withSelectionColor(Rgba.hex("#0000ff")));
            stage.world.selection().add(ball);
            assertThat(at(stage.picture(), 1.02, 0)).isEqualTo(0xff0000ff);
            stage.world.selection().hide();
            assertThat(stage.center()).isEqualTo(RED);
            assertThat(pick(stage, 0, 0).orElseThrow().node()).isSameAs(other);
            stage.world.selection().showAll();
            assertThat(stage.center()).isEqualTo(GREEN);
            stage.world.selection().add(other);
            stage.world.selection().isolate();
            assertThat(stage.center()).isEqualTo(RED);

            other.detach();
            ball.setPosition(1000, 0, 0).setScale(300, 300, 300);
            assertThat(ball.bounds()).isEqualTo(new Bounds3(700, -300, -300, 1300, 300, 300));
            stage.view.frameAll();
            TextureData framed = stage.picture();
            assertThat(stage.view.camera().target(new Vector3d())).isEqualTo(new Vector3d(1000, 0, 0));
            assertThat(List.of(at(framed, 0, 0), at(framed, 1.9, 1.9))).containsExactly(GREEN, BLACK);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void itCastsARoundShadow(Gpu gpu) {
        try (var stage = stage(gpu)) {
            stage.view.changeSettings(settings -> settings.withAmbient(0));
            stage.square(new PbrMaterial().setMetallic(0)).setScale(2, 2, 2);
            // The light comes from the right at 45°, so the shadow is an ellipse about X = -1, 0.5 high and 0.71 wide.
            ball(stage).setPosition(0.5, 0, 1.5).setScale(0.5, 0.5, 0.5);
            stage.world
                    .add(new SceneNode("sun"))
                    .setLight(SceneLight.directional(Rgba.WHITE, 3))
                    .setRotation(new Quaterniond().rotateY(Math.PI / 4));
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, -1, 0), at(picture, -1.6, 0), at(picture, -1, 0.4)))
                    .containsOnly(BLACK);
            assertThat(List.of(at(picture, -1.8, 0), at(picture, -1, 0.6), at(picture, -1.6, 0.45)))
                    .allMatch(argb -> (argb & 255) > 150);
        }
    }

    @Test
    void rasterisedContentIsCutAndCappedToo() {
        Shader vertex = Shader.source("cube.vert", """
                #include <vitrine/content.glsl>
                layout(location = 0) out vec4 clip;
                void main() { gl_Position = clip = boxVertex(gl_VertexIndex, vec3(-1), vec3(1)); }
                """);
        Shader fragment = Shader.source("cube.frag", """
                #include <vitrine/content_surface.glsl>
                layout(location = 0) in vec4 clip;
                void main() {
                    vec3 point = toNode(positionAt(clip.xy / clip.w * 0.5 + 0.5, clip.z / clip.w));
                    shadeContent(contentSurface(point, trunc(point * 1.01)));
                }
                """);
        try (var stage = stage()) {
            stage.view.setRenderer(new ForwardRenderer().addFeature(new RenderFeature() {
                @Override
                public ContentDraw draw(NodeContent content) {
                    return ContentDraw.of(vertex, fragment, DrawNode.draw(36));
                }
            }));
            ball(stage);
            stage.view.changeSettings(settings -> settings.withShading(Shading.NORMALS)
                    .withSections(List.of(new SectionPlane(0, 0, 1, 0.6, 0, 0.8))));
            TextureData picture = stage.picture();
            Stage.assertNormal(at(picture, -0.5, 0), 0, 0, 1);
            Stage.assertNormal(at(picture, 0.5, 0), 0.6, 0, 0.8);
        }
    }

    @Test
    void nodesShareOneDrawAndNothingKeepsContentThatIsGone() {
        try (var stage = stage()) {
            SceneNode first = ball(stage).setPosition(-1, 0, 0);
            SceneNode second = stage.world
                    .add(new SceneNode("twin").setContent(first.content()))
                    .setPosition(1, 0, 0);
            var content = new WeakReference<>(first.content());
            for (int samples : new int[] {1, 4}) {
                stage.view.changeSettings(settings -> settings.withSamples(samples));
                TextureData picture = stage.picture();
                assertThat(List.of(at(picture, -1, 0), at(picture, 1, 0))).containsOnly(GREEN);
            }
            assertThat(feature.asked).isEqualTo(1);
            first.setContent(null);
            second.setContent(null);
            for (int frame = 0; frame < 12 && !content.refersTo(null); frame++) {
                assertThat(at(stage.picture(), 1, 0)).isEqualTo(BLACK);
                System.gc();
            }
            assertThat(content.get()).isNull();
        }
    }

    @Test
    void aServiceDrawsItAndABrokenOneIsOnlyLogged(@TempDir Path folder) throws IOException {
        Files.write(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(RenderFeature.class.getName()),
                List.of("no.such.Feature", Ball.Feature.class.getName()));
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (var plugIn = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(plugIn);
            try (var stage = new Stage()) {
                ball(stage);
                assertThat(logOf(() -> assertThat(stage.center()).isEqualTo(GREEN)))
                        .singleElement()
                        .asString()
                        .contains("cannot be loaded");
            }
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void contentThatNoFeatureDrawsIsWarnedOfOnce() {
        try (var stage = new Stage()) {
            List<String> log = logOf(() -> {
                ball(stage);
                stage.picture();
                ball(stage);
                stage.picture();
            });
            assertThat(log).singleElement().asString().contains("'ball'", Ball.class.getName(), "addFeature");
        }
    }

    @Test
    void contentWithoutEndIsRefused() {
        var endless = new NodeContent() {
            @Override
            public Bounds3 bounds() {
                return new Bounds3(0, 0, 0, Double.POSITIVE_INFINITY, 1, 1);
            }

            @Override
            public @Nullable Hit intersect(Ray ray) {
                return null;
            }
        };
        assertThatThrownBy(() -> new SceneNode("sea", endless)).hasMessageContainingAll("'sea'", "finite");
    }

    private static List<String> logOf(Runnable work) {
        List<String> messages = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger("dev.vitrine.render");
        logger.setFilter(entry -> !messages.add(entry.getMessage()));
        try {
            work.run();
        } finally {
            logger.setFilter(null);
        }
        return messages;
    }
}
