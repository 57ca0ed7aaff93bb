package dev.vitrine.view;

import static dev.vitrine.view.RegionRule.ENCLOSED_THROUGH;
import static dev.vitrine.view.RegionRule.ENCLOSED_VISIBLE;
import static dev.vitrine.view.RegionRule.TOUCHING_THROUGH;
import static dev.vitrine.view.RegionRule.TOUCHING_VISIBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.ViewInput.Modifier;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A unit at Z = 0 is 50 pixels, and the origin is at 100, 100. */
@NeedsDevice
class RegionTest {
    private final Bench bench = new Bench();

    @AfterEach
    void close() {
        bench.close();
    }

    private SceneNode tile(String name, double x, double y, double z, double half) {
        return bench.add(name, Shapes.square()).setPosition(x, y, z).setScale(half, half, 1);
    }

    private List<String> in(double x0, double y0, double x1, double y1, RegionRule rule) {
        return bench.tools.pickRectangle(x0, y0, x1, y1, rule).join().stream()
                .map(SceneNode::name)
                .sorted()
                .toList();
    }

    @Test
    void eachRuleTakesItsOwn() {
        tile("front", 0, 0, 0, 0.5);
        tile("behind", 0, 0, -1, 0.2);
        tile("edge", 1, 0, -0.01, 0.2);
        tile("away", -1.6, 0, 0, 0.2);
        tile("behind the camera", 0, 0, 3, 0.2);
        tile("hidden", 0, 0, 0.1, 0.6).setVisible(false);
        tile("not pickable", 0, 0, 0.2, 0.6).setAppearance(NodeAppearance.NONE.withPickable(false));
        bench.show();
        assertThat(in(150, 150, 50, 50, TOUCHING_VISIBLE)).containsExactly("edge", "front");
        assertThat(in(50, 50, 150, 150, TOUCHING_THROUGH)).containsExactly("behind", "edge", "front");
        assertThat(in(50, 50, 150, 150, ENCLOSED_VISIBLE)).containsExactly("front");
        assertThat(in(50, 50, 150, 150, ENCLOSED_THROUGH)).containsExactly("behind", "front");
        assertThat(bench.tools.pick(100, 100).join().orElseThrow().node().name())
                .isEqualTo("front");

        bench.view.world().selection().set(bench.view.world().root().children().subList(1, 2));
        bench.view.world().selection().isolate();
        bench.show();
        assertThat(in(0, 0, 200, 200, TOUCHING_VISIBLE)).containsExactly("behind");
    }

    @Test
    void trianglesCountAndNotTheirBoxes() {
        bench.add("washer", Solids.washer(1, 1.5, 0.01));
        bench.show();
        assertThat(in(70, 70, 130, 130, TOUCHING_THROUGH)).isEmpty();
        assertThat(in(99.9, 40, 100.1, 40.1, TOUCHING_THROUGH)).containsExactly("washer");
        List<Vector2d> ring = IntStream.range(0, 40)
                .mapToObj(i -> new Vector2d(Math.cos(i * Math.PI / 20), Math.sin(i * Math.PI / 20))
                        .mul(77)
                        .add(100, 100))
                .collect(Collectors.toList());
        assertThat(bench.tools.pickLasso(ring, ENCLOSED_THROUGH).join()).hasSize(1);
        // A notch that is too thin to hold a vertex.
        ring.addAll(2, List.of(new Vector2d(180, 112), new Vector2d(165, 109), new Vector2d(180, 112.1)));
        assertThat(bench.tools.pickLasso(ring, ENCLOSED_THROUGH).join()).isEmpty();
    }

    @Test
    void aPartIsEnclosedOnlyWithAllItsPiecesThatASectionLeaves() {
        SceneNode part = bench.view.world().add(new SceneNode("part"));
        part.add(tile("", -1, 0, 0, 0.5));
        part.add(tile("", 1.5, 0, 0, 0.2));
        tile("long", 0, 1, 0, 1).setScale(1.5, 0.1, 1);
        bench.show();
        assertThat(in(10, 10, 110, 190, TOUCHING_VISIBLE)).containsExactly("long", "part");
        assertThat(in(10, 10, 110, 190, ENCLOSED_THROUGH)).isEmpty();
        bench.cut(new Vector3d(), new Vector3d(1, 0, 0));
        bench.show();
        assertThat(in(10, 10, 110, 190, ENCLOSED_VISIBLE)).containsExactly("long", "part");
        assertThat(in(101, 10, 190, 190, TOUCHING_THROUGH)).isEmpty();
    }

    @Test
    void glassHidesNothingAndLinesAndSpecksAreSeenUnlessSomethingHidesThem() {
        tile("glass", 0, 0, 0.5, 1)
                .setMaterial(new PbrMaterial()
                        .setAlphaMode(PbrMaterial.AlphaMode.BLEND)
                        .setBaseColor(Rgba.WHITE.withAlpha(0.3)));
        tile("ghost", 0, 0, 0.4, 1).setAppearance(NodeAppearance.NONE.withGhosted(true));
        tile("wall", 0, 0, 0, 1);
        bench.add("line on the wall", Geometries.polyline(-5, 0.1f, 0, 5, 0.1f, 0));
        bench.add("line behind", Geometries.polyline(-0.2f, 0, -0.1f, 0.2f, 0, -0.1f));
        tile("speck", 0, 0, 0.1, 0.001);
        tile("speck behind", 0, 0, -0.1, 0.001);
        bench.show();
        assertThat(in(80, 80, 120, 120, TOUCHING_VISIBLE))
                .containsExactly("ghost", "glass", "line on the wall", "speck", "wall");
    }

    @Test
    void aSkinIsWhereItsJointPutsItAndAFloorMayPassUnderTheCamera() {
        SceneNode joint = bench.view.world().add(new SceneNode("joint").setPosition(1, 1, 0));
        bench.add("skin", Solids.skinned(Geometries.box(0.4, 0.4, 0.1)))
                .setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d())));
        bench.add("floor", Geometries.plane(20, 20)).setPosition(0, -1, 0);
        bench.show();
        assertThat(in(80, 80, 120, 105, TOUCHING_THROUGH)).isEmpty();
        assertThat(in(130, 30, 170, 70, ENCLOSED_VISIBLE)).containsExactly("skin");
        assertThat(in(90, 180, 110, 190, TOUCHING_VISIBLE)).containsExactly("floor");
        assertThat(in(-1e9, -1e9, 1e9, 1e9, ENCLOSED_THROUGH)).containsExactly("skin");
    }

    @Test
    void contentIsSampled() {
        bench.view.world().add(new SceneNode("disc", new NodeContent() {
            @Override
            public Bounds3 bounds() {
                return new Bounds3(-1, -1, 0, 1, 1, 0);
            }

            @Override
            public Hit intersect(Ray ray) {
                double distance = -ray.origin().z() / ray.direction().z();
                return ray.at(distance).length() <= 1 ? new Hit(distance, new Vector3d(0, 0, 1), 0) : null;
            }
        }));
        tile("behind", 0, 0, -1, 0.2);
        bench.show();
        assertThat(in(40, 40, 60, 60, TOUCHING_THROUGH)).isEmpty();
        assertThat(in(40, 40, 160, 160, ENCLOSED_VISIBLE)).containsExactly("disc");
        assertThat(in(40, 40, 140, 160, ENCLOSED_THROUGH)).containsExactly("behind");
    }

    /** The device's picture, with a colour for each node, is the reference. */
    @Test
    void whatIsVisibleInALassoIsWhatThePictureShowsThere() {
        var random = new Random(17);
        Geometry box = Geometries.box(1, 1, 1);
        List<SceneNode> nodes = new ArrayList<>();
        for (int i = 1; i <= 200; i++) {
            nodes.add(bench.add("n" + i, box)
                    .setMaterial(Shapes.unlit("#0000%02x".formatted(i)))
                    .setPosition(1e6 + random.nextGaussian(), random.nextGaussian(), -1 - 2 * random.nextDouble())
                    .setRotation(new Quaterniond().rotateXYZ(random.nextDouble(), random.nextDouble(), 0))
                    .setScale(i % 2 == 0 ? 0.5 : -0.5, 0.4, 0.3));
        }
        bench.view.camera().lookAt(new Vector3d(1e6, 0, 2), new Vector3d(1e6, 0, 0));
        for (int round = 0; round < 8; round++) {
            bench.view.camera().setOrthographic(round % 2 == 1);
            TextureData picture = bench.show();
            List<Vector2d> lasso = Stream.generate(() -> new Vector2d(random.nextDouble(), random.nextDouble())
                            .mul(240)
                            .sub(20, 20))
                    .limit(9)
                    .toList();
            var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            path.moveTo(lasso.get(8).x, lasso.get(8).y);
            lasso.forEach(corner -> path.lineTo(corner.x, corner.y));
            Map<SceneNode, Integer> shown = new HashMap<>();
            for (int y = 0; y < Bench.SIDE; y++) {
                for (int x = 0; x < Bench.SIDE; x++) {
                    int number = picture.argb(x, y) & 255;
                    if (number > 0 && path.contains(x + 0.5, y + 0.5)) {
                        shown.merge(nodes.get(number - 1), 1, Integer::sum);
                    }
                }
            }
            List<SceneNode> seen =
                    bench.tools.pickLasso(lasso, TOUCHING_VISIBLE).join();
            // The device rounds vertices to a fraction of a pixel, so a node that has one pixel may go either way.
            assertThat(seen.stream().filter(node -> !shown.containsKey(node))).hasSizeLessThanOrEqualTo(1);
            assertThat(seen)
                    .containsAll(shown.keySet().stream()
                            .filter(node -> shown.get(node) > 1)
                            .toList());
            assertThat(bench.tools.pickLasso(lasso, TOUCHING_THROUGH).join())
                    .containsAll(seen)
                    .hasSizeGreaterThan(seen.size());
        }
    }

    @Test
    void theToolsReplaceAddAndRemoveAndLeaveTheCameraStill() {
        SceneNode left = tile("left", -1, 0, 0, 0.3);
        SceneNode right = tile("right", 1, 0, 0, 0.3);
        bench.show();
        NodeSelection selection = bench.view.world().selection();
        bench.tools.setTool(ViewTool.SELECT_RECTANGLE);
        bench.drag(Set.of(), new Vector2d(10, 10), new Vector2d(50, 100));
        assertThat(selection.nodes()).containsExactly(left);
        bench.drag(Set.of(Modifier.SHIFT), new Vector2d(150, 10), new Vector2d(300, 100));
        assertThat(selection.nodes()).containsExactly(left, right);
        bench.click(new Vector2d(50, 100), Modifier.CONTROL);
        assertThat(selection.nodes()).containsExactly(right);

        bench.tools.setTool(ViewTool.SELECT_LASSO);
        bench.tools.setRegionRule(ENCLOSED_VISIBLE);
        bench.drag(Set.of(), new Vector2d(10, 60), new Vector2d(160, 100), new Vector2d(10, 140));
        assertThat(selection.nodes()).containsExactly(left);
        bench.click(new Vector2d(5, 5));
        assertThat(selection.nodes()).isEmpty();
        assertThat(bench.view.camera().position(new Vector3d())).isEqualTo(new Vector3d(0, 0, 2));
    }

    @Test
    void badRegionsAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in(0, 0, Double.POSITIVE_INFINITY, 5, TOUCHING_VISIBLE))
                .withMessageContaining("Infinity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bench.tools.pickLasso(List.of(new Vector2d(), new Vector2d(1)), TOUCHING_VISIBLE))
                .withMessageContaining("not 2");
    }
}
