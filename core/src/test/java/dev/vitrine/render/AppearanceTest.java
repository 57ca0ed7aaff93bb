package dev.vitrine.render;

import static dev.vitrine.render.Stage.assertLinear;
import static dev.vitrine.render.Stage.at;
import static dev.vitrine.scene.NodeAppearance.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Balls;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.Tally;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class AppearanceTest {
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    private static NodeAppearance colored(int argb) {
        return NONE.withColor(Rgba.ofArgb(argb));
    }

    private static List<SceneNode> grid(Geometry shape, PbrMaterial material) {
        return IntStream.range(0, 256)
                .mapToObj(i -> new SceneNode(shape, material)
                        .setScale(0.12, 0.12, 1)
                        .setPosition(i % 16 / 4.0 - 1.875, Math.floorDiv(i, 16) / 4.0 - 1.875, 0))
                .toList();
    }

    private static int pixelOf(TextureData picture, SceneNode node) {
        Vector3d place = node.position(new Vector3d());
        return at(picture, place.x, place.y);
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void coloursTakeNoDrawCallAndChangingOneRecordsNothing(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            List<SceneNode> nodes = grid(Shapes.square(), Shapes.unlit("#ffffff"));
            nodes.forEach(stage.world::add);
            TextureData plain = stage.picture();
            IntStream.range(1, 256).forEach(i -> nodes.get(i).setAppearance(colored(BLACK | i * 0x010305)));
            TextureData picture = stage.picture();
            assertThat(stage.view.statistics().drawCalls()).isEqualTo(1);
            for (int i = 0; i < 256; i++) {
                assertThat(pixelOf(picture, nodes.get(i))).isEqualTo(i == 0 ? WHITE : BLACK | i * 0x010305);
            }

            stage.picture();
            nodes.get(0).setAppearance(colored(RED));
            assertThat(pixelOf(stage.picture(), nodes.get(0))).isEqualTo(RED);
            assertThat(stage.view.statistics().recordings()
                            + stage.view.statistics().compilations())
                    .isZero();

            stage.world.root().resetAppearance();
            assertThat(pixels(stage.picture())).isEqualTo(pixels(plain));
        }
    }

    @Test
    void randomEditsGiveThePictureThatTheTreeDescribes() {
        var random = new Random(17);
        try (var stage = new Stage()) {
            List<SceneNode> groups = List.of(new SceneNode("a"), new SceneNode("b"), new SceneNode("c"));
            stage.world.add(groups.get(0)).add(groups.get(1).add(groups.get(2)));
            List<Geometry> shapes = List.of(Shapes.square(), Shapes.square());
            List<SceneNode> nodes = grid(shapes.get(0), Shapes.unlit("#ffffff"));
            for (int round = 0; round < 12; round++) {
                for (int edits = random.nextInt(150); edits > 0; edits--) {
                    SceneNode node = nodes.get(random.nextInt(nodes.size()));
                    SceneNode group = groups.get(random.nextInt(3));
                    SceneNode either = random.nextInt(8) == 0 ? group : node;
                    switch (random.nextInt(10)) {
                        case 0 -> node.detach();
                        case 1 -> node.setGeometry(shapes.get(random.nextInt(2)));
                        case 2, 3 ->
                            either.setAppearance(either.appearance().withColor(Rgba.ofArgb(BLACK | random.nextInt())));
                        case 4 -> either.setAppearance(either.appearance().withOpacity(random.nextInt(5) / 4.0));
                        case 5 -> either.setAppearance(NONE);
                        default -> group.add(node);
                    }
                }
                TextureData picture = stage.picture();
                for (SceneNode node : nodes) {
                    NodeAppearance look = node.effectiveAppearance();
                    Rgba color = look.color() == null ? Rgba.WHITE : look.color();
                    double cover = node.parent() == null ? 0 : look.opacity();
                    assertLinear(
                            pixelOf(picture, node),
                            color.red() * cover,
                            color.green() * cover,
                            color.blue() * cover,
                            1.5);
                }
            }
        }
    }

    private static int[] pixels(TextureData picture) {
        return IntStream.range(0, 64 * 64)
                .map(i -> picture.argb(i % 64, i / 64))
                .toArray();
    }

    @Test
    void aColourPaintsOverTexturesVertexColoursEmissionAndTheModelColour() {
        try (var stage = new Stage()) {
            stage.world.add(new SceneNode("sun").setLight(SceneLight.directional(Rgba.WHITE, 2)));
            SceneNode node = stage.square(new PbrMaterial().setBaseColor(Rgba.ofArgb(BLUE)));
            int expected = stage.center();
            Geometry red = Geometry.builder(Geometry.Primitive.TRIANGLES, -1, -1, 0, 1, -1, 0, 0, 1, 0)
                    .uvs(0, 0, 0, 1, 0, 0, 1)
                    .colors(1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1)
                    .build();
            node.setGeometry(red).setAppearance(colored(BLUE));
            node.material()
                    .setEmissive(Rgba.WHITE)
                    .setTexture(
                            PbrMaterial.Slot.BASE_COLOR, MaterialTexture.of(TextureData.ofArgb(1, 1, new int[] {RED})));
            stage.view.changeSettings(settings -> settings.withModelColor(Rgba.ofArgb(RED)));
            assertThat(stage.center()).isEqualTo(expected);
        }
    }

    @Test
    void whatIsBehindAGhostShowsAndAHighlightIsBlue() {
        try (var stage = new Stage()) {
            PbrMaterial material = Shapes.unlit("#ff0000");
            SceneNode back = stage.square(material).setScale(0.5, 0.5, 1).setPosition(0, 0, -0.5);
            stage.square(material);
            stage.world.root().setAppearance(NONE.withGhosted(true));
            back.setAppearance(NONE.withGhosted(false));
            assertLinear(stage.center(), 0.94 + 0.06 * 0.3, 0.06 * 0.35, 0.06 * 0.42, 1.5);

            stage.world.root().resetAppearance().setAppearance(NONE.withHighlighted(true));
            assertLinear(stage.center(), 0.1, 0.9 * 0.35, 0.9, 1);
        }
    }

    @Test
    void whatIsGhostedOrUnderHalfOpaqueCastsNoShadow() {
        try (var stage = new Stage()) {
            stage.square(new PbrMaterial()).setScale(2, 2, 1);
            stage.world.add(new SceneNode("sun")
                    .setLight(SceneLight.directional(Rgba.WHITE, 2))
                    .setRotation(new Quaterniond().rotateY(Math.PI / 4)));
            stage.view.changeSettings(settings -> settings.withAmbient(0).withShadows(true));
            int lit = stage.center();
            SceneNode caster =
                    stage.square(new PbrMaterial()).setScale(0.3, 0.3, 1).setPosition(0.8, 0, 0.8);
            assertThat(List.of(NONE, NONE.withOpacity(0.6), NONE.withOpacity(0.4), NONE.withGhosted(true)))
                    .map(appearance -> {
                        caster.setAppearance(appearance);
                        return stage.center();
                    })
                    .containsExactly(BLACK, BLACK, lit, lit);
        }
    }

    @Test
    void aSectionsCapHasTheNodesColour() {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withSections(List.of(new SectionPlane(0, 0, 0, 0, 0, 1))));
            SceneNode box = stage.world.add(new SceneNode(Geometries.box(2, 2, 2), Shapes.unlit("#0000ff")));
            TextureData expected = stage.picture();
            box.setMaterial(Shapes.unlit("#ff0000")).setAppearance(colored(BLUE));
            assertThat(pixels(stage.picture())).isEqualTo(pixels(expected));
            assertThat(at(expected, 0, 0)).isNotIn(BLACK, BLUE);
        }
    }

    @Test
    void coloursStayWithTheirNodesThroughCullingClustersAndSkins() {
        try (var stage = new Stage()) {
            Geometry dense = Balls.of(100);
            PbrMaterial material = Shapes.unlit("#ffffff");
            stage.world.add(new SceneNode(dense, material)).setPosition(9, 0, 0).setAppearance(colored(0xff00ff00));
            stage.world
                    .add(new SceneNode(dense, material))
                    .setScale(0.15, 0.15, 0.15)
                    .setPosition(1.5, 0, 0)
                    .setAppearance(colored(RED));
            stage.world
                    .add(new SceneNode(dense, material))
                    .setPosition(-0.5, 0, 0)
                    .setAppearance(colored(BLUE));
            SceneNode joint = stage.world.add(new SceneNode("joint")).setPosition(1.5, 1.5, 0);
            Geometry skinned = Geometry.builder(
                            Geometry.Primitive.TRIANGLES, -0.4f, -0.4f, 0, 0.4f, -0.4f, 0, 0, 0.4f, 0)
                    .joints(new int[12], new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
                    .build();
            stage.world
                    .add(new SceneNode(skinned, material))
                    .setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d())))
                    .setAppearance(colored(0xffffff00));
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, 1.5, 0), at(picture, -0.5, 0), at(picture, 1.5, 1.5)))
                    .containsExactly(RED, BLUE, 0xffffff00);
        }
    }

    @Test
    void aMaterialsOwnShaderGetsTheColourAndTheOpacity() {
        try (var stage = new Stage()) {
            PbrMaterial material = Shapes.unlit("#ffffff");
            stage.view.setRenderer(new ForwardRenderer().setShader(material, Shader.source("swap.frag", """
                    #include <vitrine/forward.glsl>
                    void main() {
                        Surface surface = readSurface();
                        surface.color.rgb = surface.color.bgr;
                        shade(surface);
                    }
                    """)));
            SceneNode node = stage.square(material).setAppearance(colored(RED));
            assertThat(stage.center()).isEqualTo(BLUE);
            node.setAppearance(NONE.withColor(Rgba.ofArgb(RED).withAlpha(0.5)).withOpacity(0.5));
            assertLinear(stage.center(), 0, 0, 0.25, 1.5);
        }
    }

    @Test
    void whatOcclusionCullingFindsLateHasItsColour() {
        try (var stage = new Stage()) {
            Geometry dense = Balls.of(100);
            PbrMaterial material = Shapes.unlit("#ffffff");
            IntStream.range(0, 8).forEach(i -> stage.world
                    .add(new SceneNode(dense, material))
                    .setPosition(0, 0, -0.5 - i * 0.05)
                    .setAppearance(colored(i == 0 ? BLUE : RED)));
            SceneNode cover = stage.square(material).setScale(1.3, 1.3, 1).setPosition(0, 0, 0.7);
            stage.picture();
            assertThat(stage.center()).isEqualTo(WHITE);
            assertThat(stage.view.statistics().drawCalls())
                    .as("two buckets in two rounds")
                    .isEqualTo(4);
            cover.setPosition(4, 0, 0.7);
            assertThat(stage.center()).isEqualTo(BLUE);
        }
    }

    @Test
    void wideLinesPointsWiresAndGlassTakeItToo() {
        try (var stage = new Stage()) {
            stage.world.add(
                    new SceneNode(Geometries.polyline(-1, 1.5f, 0, 1, 1.5f, 0), new PbrMaterial().setLineWidth(4)));
            stage.world.add(new SceneNode(
                    Geometry.builder(Geometry.Primitive.POINTS, 0, -1.5f, 0).build(),
                    new PbrMaterial().setPointSize(6)));
            stage.square(new PbrMaterial().setLayers(MaterialLayers.NONE.withTransmission(1)));
            stage.world.root().setAppearance(colored(RED).withGhosted(true));
            TextureData picture = stage.picture();
            assertLinear(at(picture, 0, 0), 0.06, 0, 0, 1.5);
            assertLinear(at(picture, 0, 1.5), 0.25, 0, 0, 1.5);
            assertLinear(at(picture, 0, -1.5), 0.25, 0, 0, 1.5);

            assumeTrue(TestGpus.lavapipe().supports(GpuFeature.WIREFRAME));
            stage.world.root().setAppearance(colored(BLUE));
            stage.view.changeSettings(
                    settings -> settings.withEdges(EdgeStyle.WIREFRAME).withSamples(1));
            assertThat(pixels(stage.picture())).containsOnly(BLACK, BLUE);
        }
    }

    @Test
    void aComputeShaderOverTrianglesReadsIt() {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ffffff")).setAppearance(NONE.withColor(Rgba.linear(0.25, 0, 0)));
            var graph = new RenderGraph("red");
            var draws = new WorldDraws(graph);
            GraphBuffer tally = graph.buffer("Tally", 4);
            ComputePass pass = graph.compute("read").writes(tally);
            pass.dispatches(draws.triangles(pass, Shader.source("red.comp", """
                    #include <vitrine/triangles.glsl>
                    buffer Tally { uint tally; };
                    void main() {
                        Triangle triangle;
                        if (readTriangle(triangle)) tally = uint(baseColorAt(triangle, vec3(1, 0, 0), 0).r * 100);
                    }
                    """)));
            Tally.show(graph, pass.result(tally));
            stage.view.setRenderer(frame -> {
                draws.update(frame);
                frame.run(graph);
            });
            assertThat(stage.center() & 255).isEqualTo(25);
        }
    }

    @Test
    void realEdgesFadeWithTheirPart() {
        try (var stage = new Stage()) {
            SceneNode plate = stage.world.add(new SceneNode(BrepEdgesTest.plate(false), Shapes.unlit("#000000")));
            stage.view.changeSettings(settings ->
                    settings.withEdgeColor(Rgba.WHITE).withSamples(1).withEdges(EdgeStyle.CREASES));
            assertThat(stage.center()).isEqualTo(WHITE);
            plate.setAppearance(NONE.withOpacity(0));
            assertThat(stage.center()).isEqualTo(BLACK);
        }
    }

    @Test
    void contentIsColouredAndLeavesOutPixelsToBeSeenThrough() {
        try (var stage = new Stage()) {
            stage.view.setRenderer(new ForwardRenderer().addFeature(new Ball.Feature()));
            SceneNode ball = stage.world.add(new SceneNode("ball", new Ball()));
            assertThat(stage.center()).isEqualTo(Ball.GREEN);
            ball.setAppearance(colored(RED).withOpacity(0.25));
            TextureData picture = stage.picture();
            assertThat(IntStream.range(0, 64).map(i -> picture.argb(28 + i % 8, 28 + i / 8)))
                    .containsOnly(RED, BLACK)
                    .filteredOn(argb -> argb == RED)
                    .hasSize(16);
        }
    }
}
