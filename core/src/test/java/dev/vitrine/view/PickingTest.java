package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The view shows the plane Z = 0 from -2 to 2 in 64 pixels. */
@NeedsDevice
class PickingTest {
    private static final int SIDE = 64;
    private SceneView view;
    private World world;

    @BeforeEach
    @BeforeTry
    void open() {
        view = new SceneView();
        world = view.world();
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withSamples(1));
        Shapes.lookAtSquare(view.camera());
    }

    @AfterEach
    @AfterTry
    void close() {
        TestGpus.closeAndWait(view);
    }

    private TextureData draw() {
        return view.snapshot(SIDE, SIDE).join();
    }

    private Optional<ViewPick> at(double x, double y) {
        return view.tools().pick(32 + 16 * x, 32 - 16 * y).join();
    }

    private SceneNode square() {
        return world.add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")));
    }

    private static void assertNear(Vector3dc actual, double x, double y, double z) {
        assertThat(new double[] {actual.x(), actual.y(), actual.z()})
                .containsExactly(new double[] {x, y, z}, within(1e-6));
    }

    @Test
    void givesTheNodeTrianglePointAndNormal() {
        SceneNode square = square();
        assertThat(at(0, 0)).as("before any frame").isEmpty();
        draw();
        ViewPick pick = at(-0.75, 0.5).orElseThrow();
        assertThat(pick.node()).isSameAs(square);
        assertThat(pick.primitive()).isEqualTo(1);
        assertNear(pick.point(), -0.75, 0.5, 0);
        assertNear(pick.normal(), 0, 0, 1);
        assertNear(pick.nearestVertex(), -1, 1, 0);
        assertThat(at(0.75, 0.5).orElseThrow().primitive()).isZero();
        assertThat(at(0.5, 0.5)).as("on the edge between the triangles").isPresent();
        assertThat(List.of(at(1.1, 0), at(9, 0), at(Double.NaN, 0))).allMatch(Optional::isEmpty);
        assertThat(view.tools().project(pick.point()).orElseThrow().distance(20, 24))
                .isLessThan(1e-6);
        assertThat(view.tools().project(new Vector3d(0, 0, 3))).isEmpty();
    }

    /** The picture is the oracle: instances of three shapes, some mirrored, in colours that name their nodes. */
    @Property(tries = 8, seed = "8", shrinking = ShrinkingMode.OFF)
    void agreesWithThePictureAtEveryPixel(@ForAll long seed, @ForAll boolean orthographic, @ForAll boolean far) {
        var random = new Random(seed);
        double origin = far ? 5e6 : 0;
        view.camera()
                .setOrthographic(orthographic)
                .setRoll(random.nextDouble())
                .lookAt(new Vector3d(origin + 1, 1, origin + 3), new Vector3d(origin, 0, origin));
        List<Geometry> shapes = List.of(Shapes.square(), Geometries.torus(0.8, 0.3), Geometries.box(1, 2, 1));
        Map<SceneNode, Integer> colors = new HashMap<>();
        for (int i = 1; i <= 12; i++) {
            int color = 0xff000000 | i % 3 * 0x7f0000 | i / 3 % 3 * 0x7f00 | i / 9 * 0xff;
            SceneNode node = new SceneNode(
                            shapes.get(i % 3),
                            Shapes.unlit(String.format("#%06x", color & 0xffffff))
                                    .setDoubleSided(i % 2 == 0))
                    .setPosition(
                            origin + random.nextDouble(-2, 2),
                            random.nextDouble(-2, 2),
                            origin + random.nextDouble(-2, 0))
                    .setRotation(
                            new Quaterniond(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 1))
                    .setScale(random.nextBoolean() ? -1 : 0.7, random.nextDouble(0.4, 1.2), 1);
            colors.put(world.add(node), color);
        }
        TextureData picture = draw();
        int hits = 0;
        int differing = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = y % 2; x < SIDE; x += 2) {
                Optional<ViewPick> pick = view.tools().pick(x + 0.5, y + 0.5).join();
                hits += pick.isPresent() ? 1 : 0;
                int picked = pick.map(hit -> colors.get(hit.node())).orElse(0xff000000);
                differing += picked == picture.argb(x, y) ? 0 : 1;
            }
        }
        assertThat(hits).isGreaterThan(150);
        // The rasteriser rounds corners to 1/256 of a pixel.
        assertThat(differing).isLessThanOrEqualTo(4);
    }

    @Test
    void findsEachTriangleOfAMeshInNoOrder() {
        int side = 128;
        var cells = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
        Collections.shuffle(cells, new Random(1));
        float size = 2f / side;
        FloatBuffer corners = FloatBuffer.allocate(9 * cells.size());
        for (int cell : cells) {
            float x = cell % side * size - 1;
            float y = Math.floorDiv(cell, side) * size - 1;
            corners.put(new float[] {x, y, 0, x + size, y, 0, x, y + size, 0});
        }
        world.add(new SceneNode(
                Geometry.builder(Geometry.Primitive.TRIANGLES, corners.array()).build(), Shapes.unlit("#ffffff")));
        draw();
        for (int triangle = 0; triangle < cells.size(); triangle += 37) {
            ViewPick pick = at(corners.get(9 * triangle) + size / 4, corners.get(9 * triangle + 1) + size / 4)
                    .orElseThrow();
            assertThat(pick.primitive()).isEqualTo(triangle);
        }
    }

    @Test
    void followsSkinsAndMorphTargets() {
        float[] none = {};
        Geometry bent = Geometry.builder(Geometry.Primitive.TRIANGLES, 0, 0, 0, 1, 0, 0, 0, 1, 0)
                .joints(new int[12], new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
                .morphTarget(new float[] {0, -2, 0, 0, -2, 0, 0, -2, 0}, none, none)
                .build();
        SceneNode joint = world.add(new SceneNode("joint")).setPosition(-1.5, 0, 0);
        world.add(new SceneNode(bent, Shapes.unlit("#ffffff")))
                .setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d())))
                .setMorphWeights(0.5f);
        assertThat(draw().argb(12, 44)).isEqualTo(0xffffffff);
        assertThat(at(0.25, 0.25)).isEmpty();
        assertNear(at(-1.25, -0.75).orElseThrow().nearestVertex(), -1.5, -1, 0);

        joint.setPosition(0.5, 0, 0);
        draw();
        assertThat(at(-1.25, -0.75)).isEmpty();
        assertNear(at(0.75, -0.75).orElseThrow().point(), 0.75, -0.75, 0);
    }

    @Test
    void looksThroughWhatCannotBeSeen() {
        SceneNode behind = square().setPosition(0, 0, -0.5);
        var halfClear = TextureData.ofArgb(2, 1, new int[] {0, 0xffffffff});
        SceneNode front = square().setMaterial(Shapes.unlit("#ff0000")
                .setAlphaMode(PbrMaterial.AlphaMode.MASK)
                .setTexture(PbrMaterial.Slot.BASE_COLOR, MaterialTexture.of(halfClear)));
        draw();
        assertThat(at(0.5, 0).orElseThrow().node()).isSameAs(front);
        assertThat(at(-0.5, 0).orElseThrow().node()).isSameAs(behind);
        front.setVisible(false);
        draw();
        assertThat(at(0.5, 0).orElseThrow().node()).isSameAs(behind);
    }

    @Test
    void findsLinesAndPointsFromNearby() {
        SceneNode square = square();
        SceneNode line =
                world.add(new SceneNode(Geometries.polyline(-2, 0, 0, 0, 0, 0, 0, -2, 0), Shapes.unlit("#ff0000")));
        SceneNode points = world.add(new SceneNode(
                Geometry.builder(Geometry.Primitive.POINTS, -1.5f, 1.5f, 0, 1.5f, 1.5f, 0)
                        .build(),
                Shapes.unlit("#00ff00")));
        draw();
        ViewPick onLine = at(0.125, -0.5).orElseThrow();
        assertThat(List.of(onLine.node(), onLine.primitive())).containsExactly(line, 1);
        assertThat(onLine.point().distance(0, -0.5, 0)).isLessThan(0.01);
        assertThat(at(0.5, -0.5).orElseThrow().node()).isSameAs(square);
        ViewPick onPoint = at(1.6, 1.6).orElseThrow();
        assertThat(onPoint.node()).isSameAs(points);
        assertNear(onPoint.point(), 1.5, 1.5, 0);
    }

    @Test
    void findsTheFaceOfACutAndNothingThatIsCutAway() {
        SceneNode box = world.add(new SceneNode(Geometries.box(2, 2, 2), new PbrMaterial("box")));
        world.add(new SceneNode(Geometries.box(3, 3, 1), new PbrMaterial("touching")))
                .setPosition(0, 0, -1.5);
        view.changeSettings(settings -> settings.withSections(List.of(new SectionPlane(0, 0, 0, 0, 0, 1))));
        draw();
        ViewPick cap = at(0.25, 0.125).orElseThrow();
        assertThat(cap.node()).isSameAs(box);
        assertThat(cap.isSectionCap()).isTrue();
        assertNear(cap.point(), 0.25, 0.125, 0);
        assertThat(at(1.5, 0)).isEmpty();
    }
}
